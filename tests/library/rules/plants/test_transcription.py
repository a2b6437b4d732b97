"""Figures that the book prints twice, or that follow from one another."""

from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from moneh.rules.plants.high_demand import hour_factors, quarter_of
from moneh.rules.plants.worked import Cited
from moneh.tariffs import Pricing


def table(name):
    return Cited(Pricing(), name, date(2026, 1, 1))


def test_the_cogeneration_slope_meets_both_flat_prices():
    prices = table("6.6-2")
    for edge, flat in (("small.below", "small.price"), ("large.above", "large.price")):
        assert abs(prices["middle.price"] - prices[edge] * prices["middle.slope"] - prices[flat]) < Fraction("0.04")


def test_the_cut_for_returned_power_reaches_its_floor_in_the_last_year():
    cuts = table("6.5-11")
    assert 1 - (cuts["last-year"] - cuts["early-years"]) * cuts["each-further-year"] == cuts["afterwards"]


@pytest.mark.parametrize("report", ["known-early", "known-late", "unknown"])
def test_an_open_cycle_pays_twice_the_factor_of_a_combined_one_or_storage(report):
    assert (
        table("6.5-12")[f"open.{report}"] == 2 * table("6.5-12")[f"combined.{report}"] == 2 * table("6.5-12a")[report]
    )


def test_the_steam_heat_rate_is_an_efficiency_of_35_percent():
    assert round(Fraction("3412.14") / table("6.24-2")["heat-rate"], 3) == Fraction("0.35")


def test_tables_agree_on_the_figures_that_they_share():
    tests = table("6.24-1")
    assert tests["gas-heat"] == table("6.5-10a")["heat"]
    assert 0 <= table("6.5-5")["heat"] - tests["diesel-heat"] < Fraction("0.001")
    assert tests["pumped-storage.variable-cost"] == table("6.8-4")["variable-cost"]
    assert table("6.5-10b")["gas-premium.day-ahead"] == table("6.5-10a")["gas-premium.real-time"]
    assert table("6.5-10a")["variable-availability.gas"] == 1 + table("6.5-10a")["gas-premium.day-ahead"]


@pytest.mark.parametrize("row", range(17, 23))
def test_each_turbine_of_ramat_hovav_has_the_tariff_of_its_site(row):
    tariffs = table("6.5-1a")
    assert (tariffs[f"{row}.base"], tariffs[f"{row}.per-point"]) == (tariffs["8.base"], tariffs["8.per-point"])


@pytest.mark.parametrize(
    ("name", "prefix"), [("6.5-4", "up-to-mw"), ("6.5-1a", "4.approved"), ("6.5-1a", "29.approved")]
)
def test_a_stepped_tariff_only_falls(name, prefix):
    values = [table(name)[f"{prefix}.{key}"] for key in table(name).under(prefix)]
    assert values == sorted(set(values), reverse=True)


@given(st.dates(date(2026, 1, 1), date(2040, 1, 1)), st.integers(0, 2000))
def test_high_demand_hours_leave_a_quarters_mean_tariff_unchanged(day, half_hours):
    high, quarter = Fraction(half_hours, 2), quarter_of(day)
    hours = Fraction(quarter.end - quarter.start, 60)
    factors = hour_factors(Pricing(), day, high)
    assert high * factors.high_demand + (hours - high) * factors.regular == hours
