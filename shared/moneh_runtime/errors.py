"""The runtime's own refusals."""


class UnavailableError(Exception):
    """A server is out of reach, or does not match the others. The message says what to do."""


class DroppedError(UnavailableError):
    """The log no longer holds the messages that were asked for."""
