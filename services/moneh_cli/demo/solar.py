"""A made-up dairy whose net-metering surplus passes to its shop, and a made-up school that sells from its roof."""

from collections.abc import Iterator, Sequence
from datetime import date

from moneh.clock import Period, month
from moneh.events import Event
from moneh.events.net_metering import TransferNoticed
from moneh.events.readings import readings_events
from moneh.events.sites import SiteRegistered
from moneh.metering import Channel
from moneh.rules.renewables.working import excess
from moneh_cli.made_up import BAKERY_KW, made_up_load

JUNE = month(Period("2026-06"))
SUN = (*[0] * 6, 0.1, 0.3, 0.5, 0.7, 0.8, 0.85, 0.85, 0.8, 0.7, 0.5, 0.3, 0.15, 0.05, *[0] * 5)
SCHOOL_KW = (*[4] * 7, *[45] * 8, *[12] * 3, *[4] * 6)


def events() -> Iterator[Event]:
    dairy, shop, school = "made-up-dairy", "made-up-dairy-shop", "made-up-school"
    common = {"first_day": JUNE.first, "tariff": "taoz-lv", "connection": "3x400"}
    plant = {"kw": 200, "applied_on": "2018-09-01", "commercial_operation": "2019-03-01"}
    yield SiteRegistered(site=dairy, net_metering=plant, **common)
    yield from _meters(dairy, [12] * 24, 200, seed=11)
    yield TransferNoticed(site=dairy, first_month="2026-06", noticed_on=date(2026, 5, 10), recipient=shop)
    yield SiteRegistered(site=shop, first_day=JUNE.first, tariff="general", connection="3x100")
    yield from readings_events(shop, Channel.IMPORT, made_up_load(JUNE, BAKERY_KW, seed=13))
    roof = {"scheme": "roof", "kw": 150, "requested_on": "2026-01-15", "commercial_operation": "2026-05-01"}
    yield SiteRegistered(site=school, producer=roof, **common)
    yield from _meters(school, SCHOOL_KW, 150, seed=14)


def _meters(site: str, load_kw: Sequence[float], plant_kw: int, seed: int) -> Iterator[Event]:
    load, generated = made_up_load(JUNE, load_kw, seed), made_up_load(JUNE, [plant_kw * sun for sun in SUN], seed + 1)
    yield from readings_events(site, Channel.IMPORT, excess(load, generated))
    yield from readings_events(site, Channel.EXPORT, excess(generated, load))
    yield from readings_events(site, Channel.GENERATION, generated)
