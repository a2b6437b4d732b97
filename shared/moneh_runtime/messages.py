"""Topics, and the messages on them."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from aiokafka.partitioner import murmur2

from moneh.events import Event, ServiceName

MAX_BUNDLE_BYTES = 500_000
MAX_BUNDLE_EVENTS = 4096


class Topic(StrEnum):
    EVENTS = "events"
    STORAGE_DISPATCH = "storage-dispatch"
    CURTAILMENT = "curtailment"
    SETTLEMENT = "settlement"
    FEED = "feed"
    REJECTED = "rejected"

    def partition_count(self, partitions: int) -> int:
        """The two topics that people follow have one partition, so that one number says how far they have read."""
        return partitions if self in INBOXES.values() else 1


INBOXES = {
    ServiceName.RATING: Topic.EVENTS,
    ServiceName.STORAGE_DISPATCH: Topic.STORAGE_DISPATCH,
    ServiceName.CURTAILMENT: Topic.CURTAILMENT,
    ServiceName.SETTLEMENT: Topic.SETTLEMENT,
}
"""Each service's one topic, in the order that facts flow."""


class Message(NamedTuple):
    """From the gateway or another producer, one event. From a service, one event on each line."""

    topic: Topic
    partition: int
    value: bytes
    sender: str = ""
    place: str = ""
    received_ms: int = 0
    """When the gateway took the oldest event behind it, since 1970; 0 if unknown. Only monitoring reads it."""


class Delivery(NamedTuple):
    offset: int
    message: Message


@lru_cache(maxsize=65536)
def partition_of(site: str, partitions: int) -> int:
    """What Kafka's own default partitioner gives for the site as key."""
    return int(murmur2(site.encode()) & 0x7FFFFFFF) % partitions


def partitions_of(event: Event, partitions: int) -> list[int]:
    return sorted({partition_of(site, partitions) for site in event.sites} or range(partitions))


def bundled(topic: Topic, partition: int, events: Iterable[bytes], sender: str) -> Iterator[Message]:
    """Many events in few messages, because the cost of a message hardly depends on its size."""
    bundle: list[bytes] = []
    size = 0
    for event in events:
        if bundle and (size + len(event) > MAX_BUNDLE_BYTES or len(bundle) == MAX_BUNDLE_EVENTS):
            yield Message(topic, partition, b"\n".join(bundle), sender)
            bundle, size = [], 0
        bundle.append(event)
        size += len(event) + 1
    if bundle:
        yield Message(topic, partition, b"\n".join(bundle), sender)
