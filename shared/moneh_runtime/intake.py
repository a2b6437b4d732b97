"""The way in: events are checked, written to the log, and answered one by one."""

import asyncio
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Literal, Self

from pydantic import Field, ValidationError

from moneh.errors import InputError, describe
from moneh.events import parse_event
from moneh.events.readings import readings_events
from moneh.files.events import RawEvent
from moneh.files.meters import SiteReadings
from moneh.statement import Record
from moneh_runtime.batch import GATEWAY, MAX_QUOTED_BYTES
from moneh_runtime.messages import Message, Topic, partitions_of
from moneh_runtime.rejections import Rejection, digest
from moneh_runtime.system import System
from moneh_runtime.views import rejections

CHUNK_EVENTS = 1000


class Result(Record):
    place: str
    id: str = Field(description="The event's digest, under which it would be listed as rejected")
    status: Literal["accepted", "rejected"] = Field(description="An accepted event is durable")
    reason: str | None = None


class Receipt(Record):
    accepted: int
    rejected: int
    results: list[Result] = Field(description="One for each event, in the order sent")
    warnings: tuple[str, ...] = ()

    @classmethod
    def of(cls, results: list[Result], warnings: tuple[str, ...] = ()) -> Self:
        rejected = sum(result.status == "rejected" for result in results)
        return cls(accepted=len(results) - rejected, rejected=rejected, results=results, warnings=warnings)


async def submit(system: System, events: Iterable[RawEvent]) -> list[Result]:
    """Write events to the log in order. An invalid one is written too, so that it becomes a dead letter."""
    results: list[Result] = []
    remaining = iter(events)
    while chunk := await asyncio.to_thread(lambda: [_check(system, raw) for raw in islice(remaining, CHUNK_EVENTS)]):
        await system.broker.publish([message for _, messages in chunk for message in messages])
        results += [result for result, _ in chunk]
    return results


async def confirm(system: System, results: list[Result], seconds: float | None = None) -> list[Result]:
    """Wait for the services, and add the refusals that only they can make, such as a conflict."""
    await system.catch_up(seconds)
    return with_rejections(results, await asyncio.to_thread(rejections, system.store, [each.id for each in results]))


def with_rejections(results: list[Result], found: list[Rejection]) -> list[Result]:
    reasons = {rejection.id: rejection.reason for rejection in found}
    return [
        result.model_copy(update={"status": "rejected", "reason": reasons[result.id]})
        if result.id in reasons and result.status == "accepted"
        else result
        for result in results
    ]


def events_of(name: str, sites: list[SiteReadings], revision: int = 0) -> Iterator[RawEvent]:
    """A meter file's readings as events."""
    if any(site.site is None for site in sites):
        raise InputError(f"{name} does not say whose readings it holds. Name the site with --site")
    for site in sites:
        for channel, series in site.channels.items():
            try:
                for event in readings_events(site.site or "", channel, series, revision):
                    yield RawEvent(f"{name}, {event.site} {channel} from {event.start.date()}", event.to_json())
            except ValidationError as error:
                raise InputError(f"{name}: {describe(error)}") from None


def _check(system: System, raw: RawEvent) -> tuple[Result, list[Message]]:
    try:
        event = parse_event(raw.data)
    except InputError as refusal:
        data = raw.data[: 10 * MAX_QUOTED_BYTES]
        result = Result(place=raw.place, id=digest(data), status="rejected", reason=str(refusal))
        return result, [Message(Topic.EVENTS, 0, data, GATEWAY, raw.place)]
    data = event.to_json()
    messages = [
        Message(Topic.EVENTS, partition, data, GATEWAY, raw.place)
        for partition in partitions_of(event, system.store.partitions)
    ]
    return Result(place=raw.place, id=digest(data), status="accepted"), messages
