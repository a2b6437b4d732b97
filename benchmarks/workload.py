"""A made-up country: households, each with its own readings, a tenth of them on TAOZ."""

import json
from collections.abc import Iterator
from datetime import date

import numpy as np

from moneh.clock import Span, moment_at
from moneh.files.events import RawEvent
from moneh_cli.made_up import HOME_KW, made_up_load

FIRST_DAY = date(2026, 1, 1)
CONNECTIONS = ("1x40", "3x25", "3x40", "3x63")


def site_name(number: int) -> str:
    return f"meter-{number:07}"


def registrations(sites: int) -> Iterator[RawEvent]:
    for number in range(sites):
        terms = {"tariff": "household" if number % 10 else "taoz-lv", "connection": CONNECTIONS[number % 7 % 4]}
        yield _event({"type": "site.registered", "site": site_name(number), "from": str(FIRST_DAY), **terms})


def readings(sites: int, span: Span) -> Iterator[RawEvent]:
    """One event of quarter hours for each site."""
    shape, start = made_up_load(span, HOME_KW, seed=0).values, moment_at(span.start).isoformat()
    rng = np.random.default_rng(span.start)
    for number in range(sites):
        kwh = (np.rint(shape * rng.uniform(0.3, 2, len(shape))) / 1000).tolist()
        fields = {"channel": "import", "start": start, "minutes": 15, "kwh": kwh}
        yield _event({"type": "meter.readings", "site": site_name(number), **fields})


def january(first: int, last: int | None = None) -> Span:
    return Span(FIRST_DAY.replace(day=first), FIRST_DAY.replace(day=last or first))


def _event(fields: dict[str, object]) -> RawEvent:
    return RawEvent("benchmark", json.dumps(fields, separators=(",", ":")).encode())
