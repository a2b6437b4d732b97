"""The rate of each scheme, over the days of one month."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal

from moneh.clock import Period, Span
from moneh.money import rounded
from moneh.rules.renewables.indices import Indices, MissingIndexError, cpi_ratio, known_on_new_year, updated
from moneh.rules.renewables.rate import Rate
from moneh.rules.renewables.roofs import roof_offer
from moneh.rules.renewables.terms import (
    Approved,
    GenerationComponent,
    Indexation,
    Listed,
    Market,
    PriceFloor,
    Producer,
    Roof,
    Selling,
    WithStorage,
)
from moneh.rules.renewables.vintages import vintage_named
from moneh.rules.renewables.working import anniversary
from moneh.tariffs import Pricing

Rates = list[tuple[Span, Rate]]

FLOOR = "6.7-25"
_STORAGE_TENDERS = Indexation.model_construct(cpi_base=Period("2020-05"))  # the base that table 6.7-18 names


def selling_rates(plant: Selling, span: Span, pricing: Pricing, indices: Indices) -> Rates:
    year = (pricing.prices_on or span.first).year
    match plant:
        case Listed():
            vintage = vintage_named(plant.vintage)
            return _printed(vintage.table, vintage.key(plant.indexed), span, pricing, indices)
        case Roof():
            return _roof(plant, span, year, pricing, indices)
        case Approved():
            return [(span, _linked(plant.agorot, plant.indexation, year, indices, "The plant's tariff approval"))]
        case WithStorage(state_tender=True):
            return [(span, _linked(plant.agorot, plant.indexation, year, indices, "Table 6.7-21, decision 57302"))]
        case WithStorage():
            agorot, step = updated(plant.agorot, plant.indexation or _STORAGE_TENDERS, year, indices, cpi_on_all=True)
            return [(span, Rate(agorot, "Table 6.7-18, decision 58401", (step,)))]
        case GenerationComponent(premium_agorot=premium):
            return [
                (part, Rate(mean.value + premium, mean.source, (f"{mean.value} + a pollution premium of {premium}",)))
                for part, mean in pricing.in_force("6.3-1", "weighted.mean", span)
            ]


def floor_rates(plant: PriceFloor, span: Span, pricing: Pricing, indices: Indices) -> Rates:
    if not plant.indexation:
        return _printed(FLOOR, "tender-1.rate", span, pricing, indices)
    initial, year = pricing.value(FLOOR, "tender-1.initial", span.first), (pricing.prices_on or span.first).year
    return [(span, _linked(initial.value, plant.indexation, year, indices, initial.source))]


def may_follow_index(plant: Producer) -> bool:
    if isinstance(plant, Roof):
        return plant.track == "indexed"
    return not isinstance(plant, GenerationComponent | Market)


def _printed(table: str, key: str, span: Span, pricing: Pricing, indices: Indices) -> Rates:
    """The book's own figure or, in a year that no edition covers, the nearest one moved by the user's CPI."""
    day, history = pricing.prices_on or span.first, pricing.book.table(table)[key]
    nearest = next((value for value in reversed(history) if value.effective.year <= day.year), history[0])
    if table.startswith("6.7") and nearest.due and nearest.effective.year != day.year:
        with suppress(MissingIndexError):
            ratio, text = cpi_ratio(indices, known_on_new_year(nearest.effective.year), known_on_new_year(day.year))
            agorot = rounded(nearest.exact * ratio, 2)
            doubt = f"No edition of table {table} for {day.year} is loaded. Its rate is estimated from the CPI."
            return [(span, Rate(agorot, nearest.source, (f"{nearest.value} x {text} = {agorot}",), (doubt,), True))]
    return [
        (part, Rate(value.value, value.source, (f"{value.label}: {value.value}",)))
        for part, value in pricing.in_force(table, key, span)
    ]


def _roof(plant: Roof, span: Span, year: int, pricing: Pricing, indices: Indices) -> Rates:
    offer = roof_offer(plant.track, plant.existing_kw, plant.kw, plant.requested_on, pricing.book)
    if plant.track == "indexed":
        link = Indexation.model_construct(cpi_base=known_on_new_year(plant.commercial_operation.year))
        agorot, step = updated(offer.rate.agorot, link, year, indices)
        return [(span, replace(offer.rate, agorot=agorot, steps=(step,)))]
    change = anniversary(plant.commercial_operation, offer.years) if offer.years else date.max
    return [
        (part, offer.later if offer.later and part.first >= change else offer.rate) for part in span.split([change])
    ]


def _linked(agorot: Decimal, link: Indexation | None, year: int, indices: Indices, source: str) -> Rate:
    agorot, step = updated(agorot, link, year, indices) if link else (agorot, f"{agorot}, not indexed")
    return Rate(agorot, source, (step,))
