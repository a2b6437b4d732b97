"""A made-up gas plant that gives short notice of losing a quarter of its power for two hours."""

from collections.abc import Iterator
from datetime import date

from moneh.clock import Period, moment_at, month
from moneh.events import Event
from moneh.events.plants import PlantDeclared, PlantPlanned, PlantPriced, PlantRegistered, QuotedRate
from moneh.rules.storage.binding import Plan

SITE, JUNE = "made-up-plant", Period("2026-06")
HOUR = 60


def events() -> Iterator[Event]:
    start, half_hours = month(JUNE).start, month(JUNE).days * 48
    yield PlantRegistered(
        site=SITE,
        first_day=date(2026, 6, 1),
        cycle="combined",
        power_kw=400_000,
        availability="paid",
        energy="none",
        tolerance_percent=0,
        high_demand=False,
    )
    tariff = QuotedRate(quote="availability-2008", inputs={"cycle": "combined", "kind": "fixed", "cpi": "130/100"})
    yield PlantPriced(site=SITE, period=JUNE, availability=tariff)
    yield PlantPlanned(site=SITE, issued_at=moment_at(start - 10 * HOUR), start=moment_at(start), kw=[0] * half_hours)
    for plan, said, since, kw in (
        (Plan.DAILY, -15, 0, [400_000] * half_hours),
        (Plan.UPDATE, 14, 17, [300_000] * 4),
    ):
        at, first = moment_at(start + said * HOUR), moment_at(start + since * HOUR)
        yield PlantDeclared(site=SITE, plan=plan, declared_at=at, start=first, kw=kw)
