"""A basic meter's half hours in one month: the estimate, and the readings that replace it (Standard 62)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from moneh.clock import Period, Span, period_of
from moneh.rules.suppliers.basic_meters import Reading, annual_estimate_wh, days_read
from moneh.rules.suppliers.customer import Deal
from moneh.rules.suppliers.profile import share_of_year, spread
from moneh.series import Series


@dataclass(frozen=True, slots=True)
class BasicMonth:
    period: Period
    readings: Sequence[Reading]
    deal: Deal | None
    profile: Series | None

    @property
    def annual_wh(self) -> int | None:
        """Only a supplier's customer has an annual estimate."""
        if not self.deal:
            return None
        if (given := self.deal.assignment.annual_kwh) is not None:
            return int(given * 1000)
        as_of = self.period if self.deal.assignment.update_estimate else period_of(self.deal.joined)
        return annual_estimate_wh(self.readings, as_of)

    def is_read(self, span: Span) -> bool:
        return days_read(self.readings, span) == span.days

    def estimate(self, span: Span) -> Series:
        if self.profile is None or (annual_wh := self.annual_wh) is None:
            return Series.blank(span.start, span.end, 30)
        shares = share_of_year(annual_wh, self.profile, span)
        return replace(shares, estimated=shares.known)

    def consumption(self, span: Span) -> Series:
        """Readings replace the estimate once they cover every day. With the default supplier, each day read counts."""
        if self.profile is not None and self.is_read(span):
            return spread(sum(reading.wh_during(span) for reading in self.readings), self.profile, span)
        if self.deal or self.profile is None:
            return self.estimate(span)
        series = Series.blank(span.start, span.end, 30)
        for reading in self.readings:
            if days := reading.span.overlap(span):
                part = series.during(days)
                part.values[:], part.known[:] = spread(reading.wh_during(days), self.profile, days).values, True
        return series
