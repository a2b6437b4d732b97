"""Pumped storage: tables 6.8-1 to 6.8-6."""

from datetime import date
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import Field

from moneh.quotes.plant_inputs import (
    NONE,
    CostIndex,
    Cpi,
    Eur,
    EurWeight,
    Factor,
    Kwh,
    KwHours,
    MarketPrice,
    Mw,
    Price,
    Usd,
    UsdWeight,
    as_quote,
    number,
)
from moneh.quotes.registry import Quote, quote
from moneh.rules.plants import pumped_storage
from moneh.rules.plants.indexation import Linkage, indexed
from moneh.tariffs import Pricing

GROUP = "Power plants: pumped storage"
Seconds = Annotated[Fraction, number(ge=-3600, le=3600)]
Hours = Annotated[Fraction, number(ge=0, le=168)]


@quote(GROUP)
def pumped_availability(
    pricing: Pricing,
    day: date,
    cpi: Cpi,
    dynamic_benefits: Annotated[bool, Field(description="The unit has them all; the default")] = True,
    ramp_percent: Annotated[Factor | None, Field(description="Its ramp, in % a second; the standard is 2.5")] = None,
    churning_seconds: Annotated[Price | None, Field(description="Its churning period; the standard is 12")] = None,
    transition_seconds: Annotated[
        tuple[Seconds, ...],
        Field(max_length=20, description="How much slower than standard one change of state is; repeat it"),
    ] = (),
    full_load_hours: Annotated[
        Hours | None, Field(description="Unbroken hours at full load; the standard is 8")
    ] = None,
    usd_weight: UsdWeight = NONE,
    usd: Usd = None,
    eur_weight: EurWeight = NONE,
    eur: Eur = None,
    kw_hours: KwHours = None,
) -> Quote:
    """Availability of pumped storage, by its performance (tables 6.8-1 to 6.8-3)."""
    performance = pumped_storage.Performance(ramp_percent, churning_seconds, transition_seconds, full_load_hours)
    tariff = pumped_storage.availability_tariff(pricing, day, performance, dynamic_benefits)
    return as_quote(indexed(tariff, cpi, Linkage(usd_weight, usd, eur_weight, eur)), kw_hours=kw_hours)


@quote(GROUP)
def pumped_energy(
    pricing: Pricing,
    day: date,
    pumping_agorot: Annotated[MarketPrice, Field(description="The month's mean price of a kWh bought for pumping")],
    index: CostIndex,
    kwh: Kwh = None,
) -> Quote:
    """Energy from pumped storage, also in acceptance tests (6.8-4 and 6.24-1)."""
    return as_quote(pumped_storage.energy_tariff(pricing, day, pumping_agorot, index), kwh=kwh)


@quote(GROUP)
def pumped_start(
    pricing: Pricing,
    day: date,
    to: Annotated[Literal["generating", "pumping"], Field(description="The state reached from standstill")],
    mw: Mw,
    euro: Annotated[Factor, Field(description="NIS per euro")],
    tested_eur: Annotated[Price | None, Field(description="Euros per MW, if the acceptance tests set less")] = None,
) -> Quote:
    """A start of a pumped-storage unit (table 6.8-5, to which 6.5-7 points)."""
    return as_quote(pumped_storage.start_price(pricing, day, to, mw, euro, tested_eur))


@quote(GROUP)
def pumped_spinning(
    pricing: Pricing,
    day: date,
    energy_agorot: Annotated[Price, Field(description="The month's tariff, as `pumped-energy` gives it")],
    kw_hours: KwHours = None,
) -> Quote:
    """The highest price of spinning in air, on the unit's full power (6.8-6)."""
    return as_quote(pumped_storage.spinning_tariff(pricing, day, energy_agorot), kw_hours=kw_hours)
