"""A made-up market in June 2026: what has happened before it opens, and what happens in each half hour after."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import cache

import numpy as np

from moneh.clock import ISRAEL, Period, Span, minute_of, moment_at
from moneh.events import Event
from moneh.events.closing import PeriodClosed
from moneh.events.prices import Market
from moneh.events.readings import readings_events
from moneh.events.shedding import HALF_HOUR, ShedAnswered, ShedCalled, ShedEnrolled, Track
from moneh.events.sites import SiteRegistered
from moneh.events.storage import StorageRegistered
from moneh.files.dispatch.prices import prices_published
from moneh.metering import Channel
from moneh.series import Series
from moneh_cli import battery_events
from moneh_cli.demo.storage import KW_BY_HOUR, NIS_PER_MWH_BY_HOUR
from moneh_cli.made_up import BAKERY_KW, HOME_KW, made_up_load

DAYS = Span(date(2026, 5, 1), date(2026, 6, 30))
JUNE = DAYS.by_month()[-1]
OPENS = minute_of(datetime(2026, 6, 16, 19, tzinfo=ISRAEL))
CALL_DAYS = [date(2026, 6, day) for day in (16, 17, 18, 21, 22, 23, 24, 25, 28, 29, 30)]
CALL_STARTS, CALL_HOURS, NOTICE_HOURS = time(17), 4, 3
OFFICE_KW = (*[12] * 7, 30, *[70] * 9, 45, 25, *[12] * 5)
CONSUMERS: dict[str, tuple[dict[str, object], Sequence[float]]] = {
    **{f"made-up-home-{n}": ({"tariff": "household", "connection": "3x25"}, HOME_KW) for n in range(1, 7)},
    "made-up-bakery": ({"tariff": "taoz-lv", "connection": "3x100"}, BAKERY_KW),
    "made-up-office": ({"tariff": "taoz-lv", "connection": "3x160"}, OFFICE_KW),
    "made-up-cold-store": ({"tariff": "taoz-mv", "kva": 1250}, (900,) * 24),
    "made-up-pumps": ({"tariff": "taoz-mv", "kva": 2000}, (1400,) * 24),
    "made-up-mill": ({"tariff": "taoz-mv", "kva": 1600}, (1100,) * 24),
}
SHEDDERS = {"made-up-cold-store": 500, "made-up-pumps": 900, "made-up-mill": 600}
"""The power that each is called for, in kW."""
DECLINES = "made-up-mill"
BATTERY = StorageRegistered(
    site="made-up-battery",
    commercial_operation=JUNE.first,
    power_kw=20_000,
    capacity_kwh=90_000,
    availability_agorot="2.4",
)
BAD_EVENT = json.dumps(
    {
        "type": "meter.readings",
        "site": "made-up-home-3",
        "channel": "import",
        "start": "2026-06-15T08:00:00+03:00",
        "kwh": [0.31, -0.28],
    }
).encode()


def history() -> Iterator[Event]:
    """May is closed, and the first call is half over."""
    for site, (terms, _) in CONSUMERS.items():
        yield SiteRegistered.model_validate({"site": site, "from": DAYS.first, **terms})
    for site, kw in SHEDDERS.items():
        yield ShedEnrolled(
            site=site,
            first_day=JUNE.first,
            track=Track.VOLUNTARY,
            kw=kw,
            notice_hours=NOTICE_HOURS,
            earlier_calls="skip",
        )
    issued_at = battery_events.day_ahead_of(JUNE)
    prices = made_up_load(JUNE, NIS_PER_MWH_BY_HOUR, seed=3, minutes=HALF_HOUR)
    yield BATTERY
    yield from prices_published(Market.REAL_TIME, replace(prices, values=prices.values // 5 * 100))
    yield from battery_events.declared_in_full(BATTERY, JUNE, issued_at)
    yield battery_events.planned(BATTERY.site, _planned_w(), issued_at)
    yield from during(DAYS.start, OPENS)
    yield from (PeriodClosed(site=site, period=Period("2026-05")) for site in CONSUMERS)


def during(start: int, end: int) -> Iterator[Event]:
    """The calls made between two instants, and every meter's readings."""
    for call in _calls():
        if start <= minute_of(call.notified_at) < end:
            yield call
            yield ShedAnswered(site=call.site, event=call.event, accepted=call.site != DECLINES)
    for site, wh in _loads().items():
        yield from readings_events(site, Channel.IMPORT, wh.between(start, end))
    yield from battery_events.metered(BATTERY.site, _actual_w().between(max(start, JUNE.start), end), 120_000)


@cache
def _calls() -> list[ShedCalled]:
    return [
        ShedCalled(
            site=site,
            event=f"heatwave-{start.day}",
            notified_at=start - timedelta(hours=NOTICE_HOURS),
            start=start,
            end=start + timedelta(hours=CALL_HOURS),
            kw=kw,
        )
        for start in (datetime.combine(day, CALL_STARTS, ISRAEL) for day in CALL_DAYS)
        for site, kw in SHEDDERS.items()
    ]


@cache
def _loads() -> dict[str, Series]:
    loads = {
        site: made_up_load(DAYS, kw_by_hour, seed, HALF_HOUR, noise=0.03 if site in SHEDDERS else 0.25)
        for seed, (site, (_, kw_by_hour)) in enumerate(CONSUMERS.items())
    }
    shares = np.random.default_rng(1)
    for call in _calls():
        if call.site != DECLINES:
            first, count = (minute_of(call.start) - DAYS.start) // HALF_HOUR, CALL_HOURS * 2
            shed_wh = shares.uniform(0.8, 1.1, count) * SHEDDERS[call.site] * 500
            loads[call.site].values[first : first + count] -= shed_wh.astype(np.int64)
    return loads


def _planned_w() -> Series:
    hours = (moment_at(start).hour for start in range(JUNE.start, JUNE.end, HALF_HOUR))
    return Series.of(JUNE.start, HALF_HOUR, [KW_BY_HOUR[hour] * 1000 for hour in hours])


@cache
def _actual_w() -> Series:
    """The plan, but for one half hour in twenty, in which an inverter is out."""
    plan = _planned_w()
    falls_short = np.random.default_rng(2).random(len(plan)) < 0.05
    return replace(plan, values=np.where(falls_short, plan.values * 3 // 4, plan.values))
