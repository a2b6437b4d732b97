"""A made-up supplier, with a workshop on a smart meter and a flat on a basic one. The profile is illustrative."""

from collections.abc import Iterator
from datetime import date

from moneh.clock import Period, month
from moneh.events import Event
from moneh.events.readings import readings_events
from moneh.events.sites import SiteRegistered
from moneh.events.suppliers import (
    BasicRead,
    BasicRegistered,
    CustomerAssigned,
    ProfilePublished,
    SupplierRegistered,
    year_span,
)
from moneh.metering import Channel
from moneh_cli.made_up import BAKERY_KW, HOME_KW, made_up_load

JUNE = month(Period("2026-06"))
SUPPLIER, WORKSHOP, FLAT = "made-up-supplier", "made-up-supplied-workshop", "made-up-supplied-flat"


def events() -> Iterator[Event]:
    shape = made_up_load(year_span(2026), HOME_KW, seed=0, minutes=30, noise=0)
    yield ProfilePublished(year=2026, weights=shape.values.tolist(), illustrative=True)
    yield SupplierRegistered(site=SUPPLIER, first_day=JUNE.first)
    yield SiteRegistered(site=WORKSHOP, first_day=JUNE.first, tariff="taoz-lv", connection="3x100")
    yield from readings_events(WORKSHOP, Channel.IMPORT, made_up_load(JUNE, BAKERY_KW, seed=7))
    yield SiteRegistered(site=FLAT, first_day=JUNE.first, tariff="household", connection="1x40")
    yield BasicRegistered(site=FLAT)
    yield BasicRead(site=FLAT, first_day=date(2026, 3, 29), last_day=date(2026, 5, 28), kwh=1220, verified=True)
    for site in (WORKSHOP, FLAT):
        yield CustomerAssigned(site=site, first_day=JUNE.first, supplier=SUPPLIER)
