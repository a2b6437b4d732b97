"""Sites whose statements draw on other sites' facts, such as a supplier's.

The gateway notes them before it publishes the event that makes them so, because rating may be behind. Rating notes
them too, because only its state is rebuilt from the log.
"""

from collections.abc import Sequence
from typing import Any

from moneh.events import Event, ServiceName
from moneh.events.closing import PeriodClosed
from moneh_runtime.service import Step
from moneh_runtime.state import json_table, key_prefix
from moneh_runtime.store import Store

GATHERING = json_table("gathering", bool)


def record_gathering(step: Step, event: Event) -> None:
    for site in event.gathering_sites:
        step.state.put(GATHERING, site, True)


def note(store: Store, events: Sequence[Event]) -> None:
    sites: dict[Any, Any] = {site: GATHERING.encode(True) for event in events for site in event.gathering_sites}
    if sites:
        store.redis.hset(_gateway_key(store), mapping=sites)


def covers_any(store: Store, closes: Sequence[PeriodClosed]) -> bool:
    ratings = (
        key_prefix(store.namespace, ServiceName.RATING, each) + GATHERING.name for each in range(store.partitions)
    )
    named = [close.site for close in closes if close.site]
    pipeline = store.redis.pipeline(transaction=False)
    for key in (_gateway_key(store), *ratings):
        if len(named) == len(closes):
            pipeline.hmget(key, named)
        else:
            pipeline.hrandfield(key, 1)
    return any(any(found) for found in pipeline.execute())


def _gateway_key(store: Store) -> str:
    return f"{store.namespace}:gateway:{GATHERING.name}"
