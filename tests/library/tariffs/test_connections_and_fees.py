"""The book repeats itself in places. Each repetition checks our transcription of chapters 4, 7.7 and 11."""

from datetime import date
from decimal import Decimal
from itertools import pairwise

import pytest

from moneh.money import rounded
from moneh.rules.retail.connection import Connection
from moneh.tariffs import Pricing

POLLUTANTS = ("particulates", "nox", "sox", "co2")
keys = Pricing().keys


def printed(table, key):
    return Pricing().value(table, key, date(2026, 1, 1)).value


@pytest.mark.parametrize("table", ["4.2-3", "4.2-4"])
def test_a_metering_total_is_its_parts_to_a_shekel(table):
    for row in (f"{kv}.{amps}" for kv in keys(table) for amps in keys(table, kv)):
        purchase, installation, total = (printed(table, f"{row}.{part}") for part in keys(table, row))
        assert abs(purchase + installation - total) <= 1


def test_each_size_is_its_amperes_times_the_books_constant():
    for key in keys("4.3-8"):
        built_as = "3x25" if key == "1x40" else key.split("-")[0]
        assert printed("4.3-8", f"{key}.kva") == Connection.parse(built_as).kva
    assert printed("4.3-8", "3x910.units") == Decimal(3 * 910) / 5


def test_coincidence_falls_from_one_to_its_last_value():
    factors = [printed("4.3-9", key) for key in keys("4.3-9")]
    assert keys("4.3-9") == [*map(str, range(1, 76)), "more"]
    assert factors == sorted(factors, reverse=True)
    assert (factors[0], factors[1], factors[-1]) == (1, printed("4.3-1", "3.coincidence"), Decimal("0.51"))


def test_h_is_forty_metres_of_digging():
    assert rounded(printed("4.3-5", "1") / 40, 2) == printed("4.3-5", "3")


def test_an_enlargement_costs_the_same_in_a_pillar_and_in_a_block():
    for part in ("fixed", "variable"):
        assert printed("4.3-1", f"5.{part}") == printed("4.3-2", f"4.{part}") == printed("4.3-2", f"11.{part}")


@pytest.mark.parametrize("column", keys("4.1-2", "1"))
@pytest.mark.parametrize("bays", [range(1, 6), range(6, 13)], ids=str)
def test_each_further_bay_adds_the_same_to_a_substations_tests(column, bays):
    steps = [
        printed("4.1-2", f"{more}.{column}") - printed("4.1-2", f"{less}.{column}") for less, more in pairwise(bays)
    ]
    assert max(steps) - min(steps) <= 1


def test_each_catalogue_has_all_its_rows_with_three_components_and_its_own_labels():
    for number, count in enumerate((33, 26, 22, 28, 33, 19, 21, 13, 15), 1):
        table = f"4.4-{number}"
        assert all(keys(table, row) == ["civil", "materials", "electrical"] for row in keys(table))
        assert len({history[0].label for history in Pricing().book.table(table).values()}) == count
        assert len(keys(table)) == count


def test_the_indexed_plan_fee_moved_as_the_suppliers_did():
    assert rounded(printed("7.7-2", "base") * 1975 / 1800, 0) == printed("7.7-2", "indexed")


@pytest.mark.parametrize("pollutant", POLLUTANTS)
def test_each_deduction_is_the_cost_of_pollution_at_one_exchange_rate(pollutant):
    cents_per_gram = printed("11.2-1", pollutant) / 10_000
    assert abs(cents_per_gram * Decimal("4.371") - printed("11.2-2", f"deduction.{pollutant}")) < Decimal("0.0006")


@pytest.mark.parametrize("band", ["off-peak", "shoulder", "peak"])
def test_a_full_premium_exceeds_its_terms_by_one_share_of_the_carbon_term(band):
    gap = printed("11.2-2", f"{band}.total") - sum(printed("11.2-2", f"{band}.{each}") for each in POLLUTANTS)
    assert rounded(gap / printed("11.2-2", f"{band}.co2"), 3) == Decimal("0.014")


def test_the_pollution_cost_of_a_combined_cycle_is_its_parts():
    cost = {key: printed("11.3", f"pollution-cost.{key}") for key in (*POLLUTANTS, "total")}
    assert sum(cost[each] for each in POLLUTANTS) == cost["total"]
    for pollutant, grams, agorot in (("co2", "393", "0.0121"), ("sox", "0.004", "4.49"), ("nox", "0.14", "2.60")):
        assert rounded(Decimal(grams) * Decimal(agorot), 2) == cost[pollutant]
