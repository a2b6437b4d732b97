"""A made-up household and a made-up bakery."""

from collections.abc import Iterator
from datetime import date

from moneh.clock import Period, month
from moneh.events import Event
from moneh.events.readings import readings_events
from moneh.events.sites import QuotePosted, SiteRegistered
from moneh.metering import Channel
from moneh_cli.made_up import BAKERY_KW, HOME_KW, made_up_load

JUNE = month(Period("2026-06"))


def events() -> Iterator[Event]:
    yield SiteRegistered(site="made-up-home", first_day=JUNE.first, tariff="household", connection="1x40")
    yield from readings_events("made-up-home", Channel.IMPORT, made_up_load(JUNE, HOME_KW, seed=1))
    yield from readings_events("made-up-bakery", Channel.IMPORT, made_up_load(JUNE, BAKERY_KW, seed=2))
    yield SiteRegistered(site="made-up-bakery", first_day=JUNE.first, tariff="taoz-lv", connection="3x100")
    yield QuotePosted(site="made-up-bakery", id="visit-1", on=date(2026, 6, 9), quote="service-fee", inputs={"row": 25})
