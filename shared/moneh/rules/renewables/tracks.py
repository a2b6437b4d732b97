"""What each track would pay a new roof over the life of its tariff."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from moneh.money import nis, rounded
from moneh.rules.renewables.roofs import Offer


@dataclass(frozen=True, slots=True)
class Outlook:
    """The user's assumptions. Each percentage is for a year."""

    years: int
    first_year_kwh: Decimal
    inflation_percent: Decimal
    discount_percent: Decimal
    wear_percent: Decimal


class Income(NamedTuple):
    agorot_by_year: list[Decimal]
    nis_by_year: list[Fraction]
    present_nis: Decimal

    @property
    def total_nis(self) -> Decimal:
        return nis(sum(self.nis_by_year, Fraction(0)))

    def payback_years(self, cost_nis: Decimal) -> Decimal | None:
        """When the undiscounted income reaches the cost, if it does."""
        owed = Fraction(cost_nis)
        for year, earned in enumerate(self.nis_by_year):
            if earned and earned >= owed:
                return rounded(year + owed / earned, 1)
            owed -= earned
        return None


def income(offer: Offer, is_indexed: bool, outlook: Outlook) -> Income:
    """Years count from commercial operation, and each is paid at its end."""
    growth = 1 + Fraction(outlook.inflation_percent) / 100 if is_indexed else 1
    wear, discount = 1 - Fraction(outlook.wear_percent) / 100, 1 + Fraction(outlook.discount_percent) / 100
    rates, amounts = [], []
    for year in range(outlook.years):
        rate = offer.later if offer.later and offer.years and year >= offer.years else offer.rate
        rates.append(rounded(Fraction(rate.agorot) * growth**year, 2))
        amounts.append(Fraction(outlook.first_year_kwh) * wear**year * Fraction(rates[-1]) / 100)
    present = sum((amount / discount**year for year, amount in enumerate(amounts, 1)), Fraction(0))
    return Income(rates, amounts, nis(present))
