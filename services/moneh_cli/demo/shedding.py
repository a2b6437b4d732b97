"""A made-up cold store that accepts one call, and sheds all, part and then none of what it agreed."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from moneh.clock import ISRAEL, Period, minute_of, month
from moneh.events import Event
from moneh.events.readings import readings_events
from moneh.events.shedding import HALF_HOUR, ShedAnswered, ShedCalled, ShedEnrolled, Track
from moneh.metering import Channel
from moneh.series import Series
from moneh_cli.made_up import made_up_load

SITE = "made-up-cold-store"
JUNE = month(Period("2026-06"))
START = datetime(2026, 6, 16, 17, tzinfo=ISRAEL)


def events() -> Iterator[Event]:
    yield ShedEnrolled(site=SITE, first_day=JUNE.first, track=Track.VOLUNTARY, kw=500, notice_hours=3)
    yield from readings_events(SITE, Channel.IMPORT, made_up_load(JUNE, [900] * 24, 4, HALF_HOUR, noise=0.03))
    notified_at, end = START - timedelta(hours=3), START + timedelta(hours=2)
    yield ShedCalled(site=SITE, event="heatwave", notified_at=notified_at, start=START, end=end, kw=500)
    yield ShedAnswered(site=SITE, event="heatwave", accepted="כן")
    during = Series.of(minute_of(START), HALF_HOUR, [195_000, 190_000, 320_000, 470_000])
    yield from readings_events(SITE, Channel.IMPORT, during, revision=1)
