"""The parts of an itemised price. Each is a product, so it can show its own arithmetic and sources."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from math import prod

from moneh.money import Exact, nis, rounded
from moneh.tariffs.book import Value

_IN_NIS = {"%": Fraction(1, 100), "thousand NIS": Fraction(1000), "agorot/kWh": Fraction(1, 100)}
_SHOWN_AS = {"%": "%", "thousand NIS": " thousand", "agorot/kWh": " agorot"}


class Item:
    """A product of tariff values and plain numbers, in NIS and not yet rounded."""

    def __init__(self, label: str, *factors: Value | Exact, cites: Iterable[Value] = ()) -> None:
        self.label = label
        self.factors = factors
        self.values = (*(factor for factor in factors if isinstance(factor, Value)), *cites)
        self.amount = prod(map(_exact, factors), start=Fraction(1))

    def __str__(self) -> str:
        product = " x ".join(map(_written, self.factors))
        return f"{self.label}: {product}" + (f" = {shown(self.amount)}" if len(self.factors) > 1 else "")

    def at_most(self, cap: Value) -> "Item":
        return Item(f"{self}, capped at", cap) if self.amount > cap.exact else self


def total_nis(items: Iterable[Item]) -> Decimal:
    """The sum, rounded once."""
    return nis(sum(item.amount for item in items))


def shown(amount: Exact) -> str:
    """An unrounded amount as a step shows it: to the agora, or to four places if it is finer."""
    return f"{nis(amount) if nis(amount) == amount else rounded(amount, 4):f}"


def _exact(factor: Value | Exact) -> Fraction:
    return factor.exact * _IN_NIS.get(factor.unit, 1) if isinstance(factor, Value) else Fraction(factor)


def _written(factor: Value | Exact) -> str:
    if isinstance(factor, Value):
        return f"{factor.value:f}{_SHOWN_AS.get(factor.unit, '')}"
    if isinstance(factor, Fraction):
        return str(factor) if factor.denominator <= 100 else f"{rounded(factor, 10).normalize():f}"
    return f"{Decimal(factor):f}"
