from datetime import date

import pytest

from moneh.calendar import holidays_of, peak_hours
from tests.harness.made_up import days


def test_the_nine_holidays_of_2026():
    expected = ["04-02", "04-08", "04-22", "05-22", "09-12", "09-13", "09-21", "09-26", "10-03"]
    assert sorted(holidays_of(2026)) == [date.fromisoformat(f"2026-{day}") for day in expected]


@pytest.mark.parametrize(
    ("day", "hours"),
    [
        pytest.param("2026-01-03", range(17, 22), id="winter Saturday"),
        pytest.param("2026-03-01", range(17, 22), id="transition Sunday"),
        pytest.param("2026-03-06", range(0), id="transition Friday"),
        pytest.param("2026-04-01", range(0), id="eve of Pesach"),
        pytest.param("2026-04-05", range(17, 22), id="a weekday between the Pesach holidays"),
        pytest.param("2026-04-21", range(0), id="eve of Independence Day"),
        pytest.param("2026-06-01", range(17, 23), id="summer Monday"),
        pytest.param("2026-09-21", range(0), id="Yom Kippur"),
        pytest.param("2026-10-01", range(17, 22), id="first day of autumn"),
    ],
)
def test_peak_hours(day, hours):
    assert peak_hours(date.fromisoformat(day)) == hours


@pytest.mark.parametrize(("day", "half_hours"), [("2026-03-27", 46), ("2026-03-28", 48), ("2026-10-25", 50)])
def test_a_day_is_as_long_as_the_clocks_make_it(day, half_hours):
    assert days(day).end - days(day).start == half_hours * 30
