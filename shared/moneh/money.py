"""Exact arithmetic: fractions while computing, decimals once rounded."""

from decimal import Decimal
from fractions import Fraction

Exact = int | Decimal | Fraction

ZERO_NIS = Decimal("0.00")


def divide_rounded(numerator: int, denominator: int) -> int:
    """The quotient, rounded half away from zero. The denominator is positive."""
    magnitude = (2 * abs(numerator) + denominator) // (2 * denominator)
    return magnitude if numerator >= 0 else -magnitude


def rounded(value: Exact, places: int) -> Decimal:
    """The value to so many decimal places, half away from zero."""
    numerator, denominator = value.as_integer_ratio()
    return Decimal(divide_rounded(numerator * 10**places, denominator)).scaleb(-places)


def nis(value: Exact) -> Decimal:
    """An amount of NIS, rounded to the agora."""
    return rounded(value, 2)


def kwh(wh: int) -> Decimal:
    return Decimal(wh).scaleb(-3)


def nis_for_energy(wh: int, agorot_per_kwh: Exact) -> Decimal:
    """What so much energy costs at a rate, rounded once to the agora."""
    return Decimal(agorot_for_energy(wh, agorot_per_kwh)).scaleb(-2)


def agorot_for_energy(wh: int, agorot_per_kwh: Exact) -> int:
    numerator, denominator = agorot_per_kwh.as_integer_ratio()
    return divide_rounded(wh * numerator, 1000 * denominator)


def apportion(total: int, weights: list[int]) -> list[int]:
    """Whole shares of a total, in proportion to the weights, that add up to it exactly."""
    whole, so_far, given, shares = sum(weights), 0, 0, []
    for weight in weights:
        so_far += weight
        share = divide_rounded(total * so_far, whole) - given
        shares.append(share)
        given += share
    return shares
