"""All that one month passes to the next, so that no month needs the facts of an earlier one."""

from dataclasses import dataclass, replace
from fractions import Fraction

from moneh.clock import Period, add_months, month, period_of
from moneh.rules.storage.battery import Battery
from moneh.rules.storage.queue import Lot
from moneh.rules.storage.terms import normative_efficiency
from moneh.tariffs import Pricing


@dataclass(frozen=True, slots=True)
class Carry:
    period: Period
    """The month at whose start this holds."""
    lots: tuple[Lot, ...] = ()
    cycles: Fraction = Fraction(0)
    """Metered so far in the calendar year."""
    excuse_wh: Fraction = Fraction(0)
    charge_wh: Fraction = Fraction(0)
    """The energy that could be discharged: by the meter, and by the plan where there are no readings."""
    unmetered_cycles: Fraction = Fraction(0)
    """Planned so far in the calendar year, for half hours that have no readings."""
    incomplete: Period | None = None
    """The latest earlier month whose readings have a gap."""


def carried_into(period: Period, previous: Carry | None, battery: Battery, pricing: Pricing) -> Carry:
    """How a month starts, given how the last month that has facts ended."""
    first = period_of(battery.commercial_operation)
    carry = previous if previous and previous.period > first else None
    opening = battery.opening
    if opening and opening.period <= period and (carry is None or carry.period <= opening.period):
        wh, day = Fraction(opening.kwh) * 1000, month(period).last
        efficiency = Fraction(battery.efficiency_percent or 0) / 100 or normative_efficiency(day, pricing)
        lots = (Lot(month(opening.period).start, wh, int(opening.nis_per_mwh * 10_000)),) if wh else ()
        charge_wh = min(wh * efficiency, Fraction(battery.capacity_kwh) * 1000)
        carry = Carry(opening.period, lots, Fraction(opening.cycles), charge_wh=charge_wh)
    carry = carry or Carry(first)
    if max(carry.period, first) < period:
        carry = replace(carry, incomplete=add_months(period, -1))
    return moved_to(period, carry)


def moved_to(period: Period, carry: Carry) -> Carry:
    """Cycles are counted anew in each calendar year (Standard 106l(a)(1))."""
    if carry.period[:4] != period[:4]:
        carry = replace(carry, cycles=Fraction(0), unmetered_cycles=Fraction(0))
    return replace(carry, period=period)
