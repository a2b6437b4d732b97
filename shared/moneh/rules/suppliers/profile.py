"""Spreading energy by a normative profile, without gaining or losing a watt-hour (Standard 62(b1) and (b2)(2))."""

import numpy as np

from moneh.clock import Span
from moneh.series import Series

_INT64_MAX = int(np.iinfo(np.int64).max)


def share_of_year(annual_wh: int, profile: Series, span: Span) -> Series:
    """The annual estimate x the profile, for some days. All the days of a year add up to the estimate."""
    before = int(profile.values[: (span.start - profile.start) // profile.minutes].sum())
    return _shares(annual_wh, profile.during(span), before, profile.total)


def spread(wh: int, profile: Series, span: Span) -> Series:
    """The energy of some days x the profile, rescaled to those days."""
    weights = profile.during(span)
    return _shares(wh, weights, 0, weights.total)


def _shares(wh: int, weights: Series, before: int, whole: int) -> Series:
    """The running total is what is rounded, so the errors never add up."""
    running = before + np.concatenate([[0], weights.values.cumsum()])
    # Python's own integers take over where 64 bits would overflow.
    exact = running if (2 * wh + 2) * whole <= _INT64_MAX else running.astype(object)
    given = ((2 * wh * exact + whole) // (2 * whole)).astype(np.int64)
    return Series(weights.start, weights.minutes, np.diff(given), weights.known)
