"""While Kafka is away, senders are told so at once, and nothing piles up in the gateway."""

from collections.abc import Iterable

from moneh.files.events import RawEvent
from moneh_runtime.errors import UnavailableError
from moneh_runtime.intake import Result, submit
from moneh_runtime.messages import Topic
from moneh_runtime.monitor import log_ends
from moneh_runtime.system import System
from moneh_runtime.tokens import Grant


class Valve:
    """It shuts when a write times out, and opens when the log answers again."""

    def __init__(self, system: System) -> None:
        self._system = system
        self._is_shut = False

    async def submit(self, events: Iterable[RawEvent], grant: Grant) -> list[Result]:
        if self._is_shut and not await log_ends(self._system, Topic.EVENTS):
            raise UnavailableError("Kafka is away, so none of these events was taken. Send them again shortly")
        self._is_shut = False
        try:
            return await submit(self._system, events, grant)
        except UnavailableError as error:
            self._is_shut = True
            raise UnavailableError(f"{error}. Some of these events may be stored; sending all again is safe") from error
