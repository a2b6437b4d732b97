"""Whether the operator's plans ask only for what a battery can and must do: Standards 106j(b) and 106l(a)(3)."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from moneh.clock import stamp
from moneh.money import kwh, rounded
from moneh.rules.storage.binding import Declaration
from moneh.rules.storage.half_hours import HalfHour
from moneh.rules.storage.terms import DayTerms


class Breach(NamedTuple):
    clause: str
    start: int
    issued_second: int
    problem: str

    def __str__(self) -> str:
        return f"At {stamp(self.start)} the plan {self.problem} (Standard {self.clause})."


class Limits(NamedTuple):
    """The most that a plan may ask for in a half hour."""

    charge_w: int
    discharge_w: int
    capacity_wh: int


def limits_of(offered: Declaration | None, power_w: int, nominal_wh: int) -> Limits:
    if not offered:
        return Limits(0, 0, nominal_wh)
    return Limits(
        min(offered.charge_w, power_w), min(offered.discharge_w, power_w), min(offered.capacity_wh, nominal_wh)
    )


def day_breaches(halves: Sequence[HalfHour], terms: DayTerms, charge_wh: Fraction, cycles: Fraction) -> list[Breach]:
    """The first breach of each clause in a day, given the state of charge and the year's cycles at its start."""
    first: dict[str, Breach] = {}
    for breach in _breaches(halves, terms, charge_wh, cycles):
        first.setdefault(breach.clause, breach)
    return list(first.values())


def _breaches(halves: Sequence[HalfHour], terms: DayTerms, charge_wh: Fraction, cycles: Fraction) -> Iterator[Breach]:
    today = Fraction(0)
    for half in halves:
        if not (order := half.binding.order) or not order.power_w:
            continue
        limits = limits_of(half.binding.offered, terms.battery.power_w, terms.nominal_wh)
        verb, most_w = ("discharges", limits.discharge_w) if order.power_w > 0 else ("charges", limits.charge_w)
        problems = {}
        if not half.binding.offered:
            problems["106j(a)(4)"] = f"{verb} a battery that has no standing declaration"
        elif abs(order.power_w) > most_w:
            clause = "106j(b)(5)(a)" if abs(order.power_w) > terms.battery.power_w else "106j(b)(5)(c)"
            problems[clause] = f"{verb} at {kwh(abs(order.power_w)):,} kW, where {kwh(most_w):,} are available"
        before_wh = charge_wh
        charge_wh += half.planned_charge_wh * terms.efficiency - half.planned_discharge_wh
        today += Fraction(half.planned_discharge_wh, terms.nominal_wh)
        # Meters count whole watt-hours, so a part of one is no breach.
        if charge_wh <= -1:
            problems["106j(b)(4)"] = f"discharges {rounded(-charge_wh / 1000, 3):,} kWh more than is stored"
        if order.power_w < 0 and charge_wh >= limits.capacity_wh + 1:
            problems["106j(b)(5)(b)"] = f"charges beyond the capacity of {kwh(limits.capacity_wh):,} kWh"
        if order.power_w > 0 and today > terms.cycles.daily_most:
            problems["106l(a)(3)"] = f"asks for more than {terms.cycles.daily_most} cycles in the day"
        if order.power_w > 0 and cycles + today > terms.cycles.yearly_most:
            problems["106l(a)(3)"] = f"asks for more than {terms.cycles.yearly_most} cycles in the year"
        charge_wh = max(min(charge_wh, max(before_wh, Fraction(limits.capacity_wh))), Fraction(0))
        yield from (Breach(clause, half.start, order.second, problem) for clause, problem in problems.items())
