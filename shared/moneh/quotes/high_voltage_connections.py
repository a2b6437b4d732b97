"""Connection to the transmission grid: section 4.1."""

from datetime import date
from typing import Annotated

from pydantic import BeforeValidator, Field

from moneh.quotes.itemised import Positive, Whole, itemised
from moneh.quotes.registry import Quote, quote
from moneh.rules.connections import high_voltage
from moneh.statement import Counterparty
from moneh.tariffs import Pricing

GROUP = "Connections at high voltage"
Kv = Annotated[high_voltage.Kv, BeforeValidator(str), Field(description="The grid's voltage")]
Kva = Annotated[Positive, Field(description="The kVA ordered")]


@quote(GROUP)
def hv_connection(pricing: Pricing, day: date, kv: Kv, kva: Kva) -> Quote:
    """A first connection to the transmission grid (table 4.1-1)."""
    return itemised([high_voltage.connection(pricing, day, kv, kva, enlargement=False)], Counterparty.UTILITY)


@quote(GROUP)
def hv_enlargement(
    pricing: Pricing, day: date, kv: Kv, added_kva: Annotated[Positive, Field(description="The kVA added")]
) -> Quote:
    """Enlarging a connection to the transmission grid (table 4.1-1)."""
    return itemised([high_voltage.connection(pricing, day, kv, added_kva, enlargement=True)], Counterparty.UTILITY)


@quote(GROUP)
def hv_commitment(pricing: Pricing, day: date, kv: Kv, kva: Kva) -> Quote:
    """A commitment to connect a plant, up to its cap (table 4.1-1)."""
    return itemised([high_voltage.commitment(pricing, day, kv, kva)], Counterparty.SYSTEM_OPERATOR)


@quote(GROUP)
def hv_commitment_extension(
    pricing: Pricing,
    day: date,
    extension: Annotated[high_voltage.Extension, Field(description="Which one; the table prices no first extension")],
    kva: Kva,
) -> Quote:
    """Three more months of a commitment to connect (table 4.1-1)."""
    return itemised([high_voltage.commitment_extension(pricing, day, extension, kva)], Counterparty.SYSTEM_OPERATOR)


@quote(GROUP)
def route_planning(
    pricing: Pricing, day: date, km: Annotated[Positive, Field(description="The route's length")]
) -> Quote:
    """Planning the route of a transmission line (table 4.1-1)."""
    return itemised(high_voltage.route_planning(pricing, day, km), Counterparty.UTILITY)


@quote(GROUP)
def substation_tests(
    pricing: Pricing,
    day: date,
    kv: Kv,
    switchgear: Annotated[high_voltage.Switchgear, Field(description="The kind of substation")],
    bays: Annotated[Whole, Field(description="How many bays it has")],
) -> Quote:
    """The compulsory tests of a private substation (table 4.1-2)."""
    return itemised([high_voltage.substation_tests(pricing, day, kv, switchgear, bays)], Counterparty.UTILITY)


@quote(GROUP)
def substation_retest(
    pricing: Pricing, day: date, hours: Annotated[Positive, Field(description="The hours worked")]
) -> Quote:
    """A repeated test of a private substation (table 4.1-2)."""
    return itemised([high_voltage.substation_retest(pricing, day, hours)], Counterparty.UTILITY)
