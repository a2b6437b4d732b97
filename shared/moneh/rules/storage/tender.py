"""The deadlines and guarantees of the first tender for grid storage: Standard 220f(h) and (i)."""

from datetime import date
from fractions import Fraction
from typing import NamedTuple

from moneh.clock import months_after
from moneh.tariffs import Pricing

TABLE = "standard-220f"


class Window(NamedTuple):
    """One guarantee is forfeited evenly over the days after `due`, up to and including `last`."""

    due: date
    last: date

    def days_late(self, energised_on: date) -> int:
        return (min(max(energised_on, self.due), self.last) - self.due).days

    @property
    def days(self) -> int:
        return (self.last - self.due).days


def windows(
    determined_on: date, hosts_transformers: bool, extensions: int, day: date, pricing: Pricing
) -> list[Window]:
    """The first guarantee's window, and one for each extension (220f(i)(1), (6) and (9))."""
    binding, transformers, grace, extension = (
        int(pricing.value(TABLE, f"deadline.{key}", day).value)
        for key in ("binding", "with-transformers", "grace", "extension")
    )
    due, found = months_after(determined_on, binding + transformers * hosts_transformers), []
    for months in (grace, *[extension] * extensions):
        found.append(Window(due, due := months_after(due, months)))
    return found


def forfeited_kwh(
    window: Window, awarded_kwh: Fraction, energised_kwh: Fraction, energised_on: date | None
) -> Fraction:
    """Energised capacity forfeits by the day (220f(i)(4), (7)), and the rest in full (220f(i)(5), (8))."""
    late = Fraction(window.days_late(energised_on), window.days) if energised_on else 1
    return energised_kwh * late + awarded_kwh - energised_kwh
