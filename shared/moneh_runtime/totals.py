"""Running sums over a partition's statements, for monitoring.

They are committed with the statements, so a restart, a repeat or a replay leaves them right.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import cast

from pydantic_core import from_json
from redis import Redis

from moneh_runtime.state import field_of

TOTALS = "totals"
Change = tuple[str, dict[str, bytes], list[str]]

_OUTDATED = re.compile(r"Table (\S+) was due for an update")
_LACKS = {".registered`": "terms", "has no value of": "tariffs", "reading": "readings", "price": "prices"}
"""The first of these texts that a statement's `missing` sentence holds tells what it lacks."""
LACKS = (*_LACKS.values(), "other")


def totals_after(redis: "Redis", prefix: str, changes: Sequence[Change]) -> list[Change]:
    """The change to a partition's totals that goes with these changes to its state, if they touch a statement."""
    moved: Counter[str] = Counter()
    for key, to_set, to_delete in changes:
        if key.startswith(f"{prefix}statements:"):
            sites = [*to_set, *to_delete]
            for site, old in zip(sites, cast("list[bytes | None]", redis.hmget(key, sites)), strict=True):
                if old != (new := to_set.get(site)):
                    for sign, statement in ((-1, old), (1, new)):
                        for name, amount in _shares(statement) if statement else ():
                            moved[name] += sign * amount
    names = [name for name, amount in moved.items() if amount]
    if not names:
        return []
    known = cast("list[bytes | None]", redis.hmget(prefix + TOTALS, names))
    sums = {name: b"%d" % (int(old or 0) + moved[name]) for name, old in zip(names, known, strict=True)}
    return [(prefix + TOTALS, sums, [])]


def _shares(data: bytes) -> Iterator[tuple[str, int]]:
    """Plain JSON is read several times as fast as a `Statement`."""
    statement = from_json(data)
    status = statement["status"]
    yield field_of("statements", status), 1
    for line in statement["lines"]:
        yield f"agorot\x1f{line['code']}\x1f{status}", int(Decimal(line["amount"]) * 100)
    if status == "open":
        for lack in {_lack(sentence) for sentence in statement["missing"]}:
            yield field_of("incomplete", lack, statement["period"]), 1
        for table in {found[1] for warning in statement["warnings"] if (found := _OUTDATED.match(warning))}:
            yield field_of("outdated", table), 1


def _lack(sentence: str) -> str:
    return next((lack for text, lack in _LACKS.items() if text in sentence), "other")
