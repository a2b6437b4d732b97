"""Energy during acceptance tests and special arrangements: tables 6.24-1 to 6.24-4."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from moneh.quotes.plant_inputs import (
    NONE,
    CostIndex,
    Excise,
    HeatRate,
    Kwh,
    MarketPrice,
    Price,
    Quantity,
    Transport,
    as_quote,
)
from moneh.quotes.registry import Quote, quote
from moneh.rules.plants import acceptance
from moneh.statement import Counterparty
from moneh.tariffs import Pricing

GROUP = "Power plants: acceptance tests"
MAX_HALF_HOURS = 1500


@quote(GROUP)
def acceptance_gas(
    pricing: Pricing,
    day: date,
    unit: Annotated[
        Literal["combined-f", "combined-h", "open", "renewable"],
        Field(description="Combined-cycle cogeneration is class F. A renewable plant is paid only if it burns gas"),
    ],
    gas_nis: Annotated[Price, Field(description="The approval's price of gas, in NIS per MMBTU")],
    excise: Excise,
    transport: Transport,
    index: CostIndex,
    kwh: Kwh = None,
) -> Quote:
    """Energy from gas during acceptance tests (tables 6.24-1 and 6.24-2)."""
    return as_quote(acceptance.on_gas(pricing, day, unit, gas_nis, excise, transport, index), kwh=kwh)


@quote(GROUP)
def acceptance_diesel(
    pricing: Pricing,
    day: date,
    unit: Annotated[Literal["combined-f", "combined-h", "open"], Field(description="The kind of test")],
    heat_rate: HeatRate,
    fuel_price: Annotated[Price, Field(description="The recognised price of diesel, in NIS per ton")],
    index: CostIndex,
    kwh: Kwh = None,
) -> Quote:
    """Energy from diesel during acceptance tests (table 6.24-1)."""
    return as_quote(acceptance.on_diesel(pricing, day, unit, heat_rate, fuel_price, index), kwh=kwh)


@quote(GROUP)
def acceptance_month(
    pricing: Pricing,
    day: date,
    kw: Annotated[Quantity, Field(description="Installed power in the conditional licence, in kW")],
    ecost: Annotated[Price, Field(description="Ecost, in NIS per kW, which the book does not print")],
    gas_capacity: Annotated[
        Price, Field(description="For an open cycle on gas, the fixed gas transmission tariff, in NIS per MMBTU")
    ] = NONE,
) -> Quote:
    """The fixed payment for a month of tests, by the decision of 2009 (6.24-1, 6.24-2)."""
    return as_quote(acceptance.monthly_payment(pricing, day, kw, ecost, gas_capacity))


@quote(GROUP)
def acceptance_market(
    pricing: Pricing,
    day: date,
    kwh: Annotated[
        tuple[Quantity, ...], Field(min_length=1, max_length=MAX_HALF_HOURS, description="A half hour's; repeat it")
    ],
    nis_per_mwh: Annotated[
        tuple[MarketPrice, ...], Field(max_length=MAX_HALF_HOURS, description="Its day-ahead price; repeat it")
    ],
    special_arrangement: Annotated[bool, Field(description="Under Standard 73a: give unconstrained prices")] = False,
) -> Quote:
    """Tests of a small gas plant, or a special arrangement (6.24-3 and 6.24-4)."""
    if special_arrangement:
        return as_quote(acceptance.at_market("6.24-4", kwh, nis_per_mwh))
    return as_quote(acceptance.at_market("6.24-3", kwh, nis_per_mwh), counterparty=Counterparty.DISTRIBUTOR)
