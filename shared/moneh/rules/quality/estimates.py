"""Estimates for missing import readings. Only real readings feed them, and a real reading always replaces one."""

from collections.abc import Mapping
from datetime import date
from functools import lru_cache

from moneh.calendar import day_type
from moneh.clock import Span, add_months, midnight, moment_at, month, period_of
from moneh.metering import Channel
from moneh.money import divide_rounded
from moneh.series import Series

SHORT_GAP_MINUTES = 120
LIKE_DAYS = 4


def evidence_for(span: Span) -> Span:
    """The days whose readings an estimate may use: the span's months, and the month on either side."""
    return Span(month(add_months(period_of(span.first), -1)).first, month(add_months(period_of(span.last), 1)).last)


def with_estimates(readings: Mapping[Channel, Series], span: Span) -> Mapping[Channel, Series]:
    """The readings, with the import channel cut to the span and its gaps filled where there is evidence."""
    if Channel.IMPORT not in readings:
        return readings
    months = [_filled(readings[Channel.IMPORT].during(evidence_for(days)), days) for days in span.by_month()]
    return {**readings, Channel.IMPORT: Series.joined(months)}


def _filled(evidence: Series, span: Span) -> Series:
    """A short gap is a straight line between its neighbours. A long one is the mean of the nearest like days."""
    real = evidence.tolist()
    filled = list(real)
    for start, end in evidence.gaps():
        first, stop = ((instant - evidence.start) // evidence.minutes for instant in (start, end))
        before, after = real[first - 1] if first else None, real[stop] if stop < len(real) else None
        for instant in range(max(start, span.start), min(end, span.end), evidence.minutes):
            index = (instant - evidence.start) // evidence.minutes
            if end - start <= SHORT_GAP_MINUTES and before is not None and after is not None:
                filled[index] = divide_rounded(before * (stop - index) + after * (index - first + 1), stop - first + 1)
            else:
                filled[index] = _like_days_mean(evidence, real, instant, evidence_for(span))
    series = Series.of(evidence.start, evidence.minutes, filled)
    return Series(series.start, series.minutes, series.values, series.known, series.known & ~evidence.known).during(
        span
    )


def _like_days_mean(evidence: Series, real: list[int | None], instant: int, days: Span) -> int | None:
    moment, found = moment_at(instant), []
    for day in _like_days(moment.date(), days):
        value = real[(midnight(day) + moment.hour * 60 + moment.minute - evidence.start) // evidence.minutes]
        if value is not None:
            found.append(value)
            if len(found) == LIKE_DAYS:
                break
    return divide_rounded(sum(found), len(found)) if found else None


@lru_cache(maxsize=256)
def _like_days(day: date, among: Span) -> list[date]:
    """Days of the same type, nearest first. Those on which the clocks change are left out."""
    alike = [other for other in among if day_type(other) is day_type(day) and _has_24_hours(other)]
    return sorted(alike, key=lambda other: (abs(other - day), other))


def _has_24_hours(day: date) -> bool:
    return Span(day, day).end - midnight(day) == 24 * 60
