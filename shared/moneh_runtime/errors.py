"""The runtime's own refusal."""


class UnavailableError(Exception):
    """A server is out of reach, or does not match the others. The message says what to do."""
