from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from moneh.money import apportion, nis, nis_for_energy


@pytest.mark.parametrize(
    ("value", "expected"), [("0.005", "0.01"), ("-0.005", "-0.01"), ("2.675", "2.68"), ("-0.0049", "0.00")]
)
def test_halves_round_away_from_zero_and_zero_has_no_sign(value, expected):
    assert str(nis(Decimal(value))) == expected


@given(st.integers(0, 10**13), st.decimals(-200, 200, places=4))
def test_energy_is_priced_within_half_an_agora(wh, rate):
    assert abs(Fraction(nis_for_energy(wh, rate)) - wh * Fraction(rate) / 100_000) <= Fraction(1, 200)


@given(st.integers(0, 10**9), st.lists(st.integers(1, 1000), min_size=1, max_size=40))
def test_shares_add_up_and_are_within_one_of_exact(total, weights):
    shares = apportion(total, weights)
    assert sum(shares) == total
    assert all(abs(share - Fraction(total * w, sum(weights))) <= 1 for share, w in zip(shares, weights, strict=True))
