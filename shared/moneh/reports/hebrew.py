"""The Hebrew for what statements say in English."""

import re
from functools import cache
from pathlib import Path

import yaml

_FOLDER = Path(__file__).parent


@cache
def _section(name: str) -> dict[str, str]:
    return dict(yaml.safe_load((_FOLDER / "hebrew.yaml").read_bytes())[name])


@cache
def hebrew_labels() -> dict[str, str]:
    """The name of each line's and figure's code."""
    files = sorted((_FOLDER / "labels").glob("*.yaml"))
    return {code: label for path in files for code, label in yaml.safe_load(path.read_bytes()).items()}


def hebrew_word(english: str) -> str:
    return _section("words").get(english, english)


def english_term(text: str) -> str:
    """A season, a band or a reference in either language, in one spelling."""
    english = next((english for english, hebrew in _section("words").items() if hebrew == text), text)
    return re.sub(r"^off.?peak$", "off-peak", english.casefold())


def hebrew_unit(unit: str) -> str:
    return "/".join(_section("units").get(part, part) for part in unit.split("/"))


def hebrew_source(source: str) -> str:
    for pattern, hebrew in _section("sources").items():
        source = re.sub(pattern, hebrew, source)
    return re.sub(r"\d[\w.()-]*[\w)]", lambda match: isolated(match[0]), source)


def hebrew_warning(warning: str) -> str | None:
    for pattern, hebrew in _section("warnings").items():
        if match := re.fullmatch(pattern, warning):
            return hebrew.format(*map(isolated, match.groups()))
    return None


def isolated(text: str) -> str:
    """Left-to-right text that keeps its order inside a Hebrew sentence: 5.2-1 would otherwise show as 1-5.2."""
    return f"\u2066{text}\u2069"
