"""The refusals that users see. Each message names the place, the cause and the cure."""

from pydantic import ValidationError


class InputError(ValueError):
    """Input that Moneh refuses. A command exits with 1, and a service sends the event to the dead letters."""


class ConflictError(InputError):
    """A fact arrived twice under one revision, with different content."""

    def __init__(self, fact: str, revision: int) -> None:
        super().__init__(
            f"conflict: {fact} already has different content at revision {revision}. "
            "To replace it, send it again with a higher `revision`"
        )


class MissingTariffError(InputError):
    """A day lies before the first date of a value that it needs."""


def describe(error: ValidationError) -> str:
    """The first few problems that pydantic found, as one line."""
    problems = []
    for problem in error.errors(include_url=False)[:4]:
        field = ".".join(shorten(str(part)) for part in problem["loc"])
        cause = problem["msg"].removeprefix("Value error, ")
        if problem["type"] == "extra_forbidden":
            cause = "unknown field; remove it or check its spelling"
        problems.append(f"{field}: {cause}" if field else cause)
    return "; ".join(problems)


def shorten(text: str, most: int = 60) -> str:
    """A user's text, short and printable enough to stand in a message."""
    printable = "".join(char if char.isprintable() else repr(char)[1:-1] for char in text[:most])
    return printable + ("..." if len(text) > most else "")
