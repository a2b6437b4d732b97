"""The time-of-use calendar of table 5.1-1: seasons, day types and peak hours, on Israel's wall clock."""

from datetime import date
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from moneh.clock import ONE_DAY, midnight, moment_at

FRIDAY, SATURDAY = 4, 5


class Season(StrEnum):
    WINTER = "winter"
    TRANSITION = "transition"
    SUMMER = "summer"


class Band(StrEnum):
    OFF_PEAK = "off-peak"
    PEAK = "peak"


class DayType(StrEnum):
    WEEKDAY = "weekday"
    EVE = "friday-or-eve"
    REST = "saturday-or-holiday"


class Cluster(NamedTuple):
    """A season and a band: what the tariff book calls a cluster of demand hours (מש"ב)."""

    season: Season
    band: Band

    def __str__(self) -> str:
        return f"{self.season} {self.band}"


CLUSTERS = tuple(Cluster(season, band) for season in Season for band in Band)


@cache
def holidays_of(year: int) -> frozenset[date]:
    """The nine days a year that the tariff counts as holidays."""
    import holidays

    return frozenset(holidays.country_holidays("IL", years=year))


def is_holiday(day: date) -> bool:
    return day in holidays_of(day.year)


def season_of(day: date) -> Season:
    if day.month in (12, 1, 2):
        return Season.WINTER
    return Season.SUMMER if 6 <= day.month <= 9 else Season.TRANSITION


def day_type(day: date) -> DayType:
    if day.weekday() == SATURDAY or is_holiday(day):
        return DayType.REST
    if day.weekday() == FRIDAY or is_holiday(day + ONE_DAY):
        return DayType.EVE
    return DayType.WEEKDAY


def peak_hours(day: date) -> range:
    """The wall-clock hours of the day that are peak. All others are off-peak."""
    season = season_of(day)
    if season is not Season.WINTER and day_type(day) is not DayType.WEEKDAY:
        return range(0)
    return range(17, 23) if season is Season.SUMMER else range(17, 22)


def peak_instants(day: date) -> range:
    """The day's peak as a range of instants, empty when it has none."""
    hours = peak_hours(day)
    # Clocks change at night, so evening hours lie a fixed time before the next midnight.
    end_of_day = midnight(day + ONE_DAY)
    return range(end_of_day - (24 - hours.start) * 60, end_of_day - (24 - hours.stop) * 60)


def cluster_at(minute: int) -> Cluster:
    moment = moment_at(minute)
    return Cluster(season_of(moment.date()), Band.PEAK if moment.hour in peak_hours(moment.date()) else Band.OFF_PEAK)
