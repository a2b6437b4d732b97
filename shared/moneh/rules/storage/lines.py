"""A settled month as a statement's lines, and each line as the half hours under it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from moneh.clock import Span, month, stamp
from moneh.explanation import Cell, Explanation
from moneh.money import nis, rounded
from moneh.rules.storage.bid import bid_agorot
from moneh.rules.storage.half_hours import Facts
from moneh.rules.storage.queue import energy_wh
from moneh.rules.storage.self_consumption import self_consumption
from moneh.rules.storage.settlement import SettledMonth
from moneh.rules.storage.terms import Contract, is_lawful_update
from moneh.rules.storage.workings import Code, Part, sentences
from moneh.statement import Charges, Counterparty, Figure, Line
from moneh.tariffs import Pricing


class Kind(NamedTuple):
    description: str
    unit: str
    value: tuple[str, str]
    """The table and key that the line cites."""
    formula: str
    basis: tuple[str, ...]


_HALF_HOURS = "kW x half hour"
KINDS = {
    Code.AVAILABILITY: Kind(
        "Availability",
        _HALF_HOURS,
        ("6.5-15", "rating.coefficient"),
        "The bid x the rating of the declared capacity x the lower of the day-ahead and the last declaration, "
        "or the measured peak where that fell short",
        ("day_ahead_kw", "real_time_kw", "peak_kw", "capacity_kwh", "declaration"),
    ),
    Code.KNOWN_DEVIATION: Kind(
        "Known availability deviation",
        _HALF_HOURS,
        ("6.5-12a", "known-late"),
        "The availability tariff x gamma x (the day-ahead declaration - the last one)",
        ("day_ahead_kw", "real_time_kw", "gamma"),
    ),
    Code.UNKNOWN_DEVIATION: Kind(
        "Unknown availability deviation",
        _HALF_HOURS,
        ("6.5-12a", "unknown"),
        "The availability tariff x gamma x (the last declaration - the measured peak)",
        ("real_time_kw", "peak_kw", "gamma"),
    ),
    Code.CHARGE: Kind("Charging", "kWh", ("6.5-14", "efficiency"), "Imported energy x the real-time price", ()),
    Code.DISCHARGE: Kind(
        "Discharging",
        "kWh",
        ("6.5-14", "efficiency"),
        "Export within the plan, over the normative efficiency, draws the oldest lots and is paid what they cost",
        ("charged_at", "drawn_kwh", "cost_nis_per_mwh"),
    ),
    Code.PLAN_DEVIATION: Kind(
        "Deviation from the plan, Standard 106k(b)",
        "kWh",
        ("6.5-14", "efficiency"),
        "The real-time price x (over-charge + under-charge + under-discharge - what under-charging excuses)",
        ("planned_kw", "over_charge_kwh", "under_charge_kwh", "under_discharge_kwh", "excused_kwh"),
    ),
    Code.EXTRA_CYCLE: Kind(
        "Cycles beyond the yearly quota",
        "kWh",
        ("6.5-16", "extra-cycle"),
        "Energy discharged after the calendar year's quota of cycles x the fee",
        ("cycles",),
    ),
}


def month_charges(contract: Contract, facts: Facts, settled: SettledMonth, pricing: Pricing) -> Charges:
    early = Charges(warnings=tuple(_before_operation(contract, facts, month(settled.opening.period))))
    if not (span := settled.span):
        return early
    workings = settled.workings
    lines = (summed_line(code.value, KINDS[code], parts, span, pricing) for code, parts in workings.parts.items())
    charges = Charges(
        lines=tuple(filter(None, lines)),
        figures=tuple(_figures(contract, settled, span, pricing)),
        warnings=(*sentences(workings.warnings), *_doubts(contract, settled, span, pricing), *_breaches(settled)),
        missing=sentences(workings.missing),
    )
    return charges + self_consumption(facts.auxiliary, span, pricing) + early


def explain_parts(kind: Kind, parts: Sequence[Part]) -> Explanation:
    def cell(value: Fraction | int | str | None) -> Cell:
        return value if value is None or isinstance(value, str) else rounded(Fraction(value, 1000), 3)

    def row(part: Part) -> tuple[Cell, ...]:
        cells = map(cell, (*part.basis, part.quantity))
        rate = rounded(part.nis * 100_000 / part.quantity, 6) if part.quantity else None
        return stamp(part.start), *cells, rate, rounded(part.nis, 6), "estimated" if part.estimated else "read"

    return Explanation(
        steps=(kind.formula, "The line's rate is the mean of these rows. They are added exactly, and rounded once"),
        columns=("start", *kind.basis, "kwh" if kind.unit == "kWh" else "kw", "rate_agorot", "amount_nis", "quality"),
        rows=tuple(map(row, parts)),
    )


def summed_line(code: str, kind: Kind, parts: Sequence[Part], span: Span, pricing: Pricing) -> Line | None:
    if not (quantity := Fraction(sum(part.quantity for part in parts), 1000)):
        return None
    amount = sum(part.nis for part in parts)
    return Line(
        code=code,
        description=kind.description,
        quantity=rounded(quantity, 3),
        unit=kind.unit,
        rate=rounded(amount * 100 / quantity, 4),
        rate_unit="agorot/kWh" if kind.unit == "kWh" else "agorot/kW",
        amount=nis(amount),
        source=pricing.value(*kind.value, span.last).source,
        first_day=span.first,
        last_day=span.last,
        counterparty=Counterparty.SYSTEM_OPERATOR,
        estimated=any(part.estimated for part in parts),
    )


def _figures(contract: Contract, settled: SettledMonth, span: Span, pricing: Pricing) -> Iterator[Figure]:
    if bid := bid_agorot(contract.battery, contract.rates, span.last, pricing):
        yield Figure(code="storage.bid", description="Bid in force", value=rounded(bid, 6), unit="agorot/kW")
    cycles, lots = rounded(settled.cycles, 3), settled.closing.lots
    yield Figure(code="storage.cycles", description="Cycles so far this year", value=cycles, unit="cycles")
    energy, cost = rounded(energy_wh(lots) / 1000, 3), nis(sum(lot.cost_nis for lot in lots))
    yield Figure(code="storage.queue-energy", description="Charged and not yet drawn", value=energy, unit="kWh")
    if all(lot.price is not None for lot in lots):
        yield Figure(code="storage.queue-cost", description="What that energy cost", value=cost, unit="NIS")


def _doubts(contract: Contract, settled: SettledMonth, span: Span, pricing: Pricing) -> Iterator[str]:
    if any(part.estimated for parts in settled.workings.parts.values() for part in parts):
        yield "Day-ahead prices stand in for missing real-time ones. The lines that use them are estimates."
    if incomplete := settled.opening.incomplete:
        yield (
            f"The queue and the cycle count carry on from {incomplete}, which lacks readings. "
            "Send them, or register an `opening` for a later month."
        )
    if contract.battery.winning_bid and not contract.battery.indexation:
        yield "The bid is table 6.5-15's, not indexed. Register its `indexation`."
    for first, capacity_kwh in sorted(contract.capacities_kwh.items()):
        if first <= span.last and not is_lawful_update(contract, first, pricing):
            yield (
                f"The update to {capacity_kwh:,f} kWh from {first} is not applied: it is before commercial operation, "
                "or further from the licence than Standard 85f allows."
            )


def _breaches(settled: SettledMonth) -> Iterator[str]:
    days = Counter(breach.clause for breach in settled.breaches)
    for breach in settled.breaches:
        if count := days.pop(breach.clause, 0):
            yield str(breach) + (f" That clause is breached on {count} days." if count > 1 else "")


def _before_operation(contract: Contract, facts: Facts, days: Span) -> Iterator[str]:
    first = contract.battery.commercial_operation
    if first > days.first:
        end = min(Span(first, first).start, days.end)
        metered = (facts.imported, facts.exported, facts.auxiliary)
        if any(each.between(days.start, end).total for each in metered) or min(facts.declarations, default=end) < end:
            yield f"Energy and declarations from before commercial operation, on {first}, are not settled."
