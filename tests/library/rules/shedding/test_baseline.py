from datetime import date, datetime

import pytest

from moneh.clock import minute_of, stamp
from moneh.rules.shedding.baseline import baseline_half_hours
from moneh.tariffs import Pricing
from tests.harness.shedding import at, enrolled, parsed


def baseline(when, days_shed=(), **settings):
    start = minute_of(datetime.fromisoformat(at(when)))
    return [stamp(each) for each in baseline_half_hours(start, parsed(enrolled(**settings)), days_shed, Pricing())]


# In 2026 Pesach falls on Thursday 2 and Wednesday 8 April, and Independence Day on Wednesday 22 April.
@pytest.mark.parametrize(
    ("day", "settings", "expected"),
    [
        ("06-16", {}, "06-07 06-08 06-09 06-10 06-11 06-14 06-15"),
        ("04-09", {}, "03-25 03-26 03-29 03-30 03-31 04-05 04-06"),
        ("04-17", {}, "04-03 04-07 04-10"),
        ("04-22", {}, "04-08 04-11 04-18"),
        ("04-22", {"rest_day_baseline": "any-type"}, "04-17 04-18 04-21"),
        ("06-16", {"rest_day_baseline": "any-type"}, "06-07 06-08 06-09 06-10 06-11 06-14 06-15"),
    ],
)
def test_the_days_follow_the_real_calendar(day, settings, expected):
    assert [each[5:16] for each in baseline(f"2026-{day}T17:00", **settings)] == [
        f"{d}T17:00" for d in expected.split()
    ]


def test_days_of_earlier_calls_stay_in_unless_the_site_says_otherwise():
    shed = {date(2026, 6, 15)}
    assert baseline("2026-06-16T17:00", shed)[-1][:10] == "2026-06-15"
    skipping = baseline("2026-06-16T17:00", shed, earlier_calls="skip")
    assert (len(skipping), skipping[0][:10], skipping[-1][:10]) == (7, "2026-06-04", "2026-06-14")


def test_the_wall_clock_holds_across_a_change():
    assert baseline("2026-03-30T17:00")[-2:] == ["2026-03-26T17:00+02:00", "2026-03-29T17:00+03:00"]


def test_a_time_that_was_skipped_takes_an_earlier_day_and_one_that_came_twice_its_first():
    assert [each[:10] for each in baseline("2026-04-01T02:30")] == ["2026-03-06", "2026-03-13", "2026-03-20"]
    assert baseline("2026-10-26T01:30")[-1] == "2026-10-25T01:30+03:00"
