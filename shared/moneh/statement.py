"""Lines, the charges that a rule yields, and the statement that adds them up."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from itertools import zip_longest
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainSerializer

from moneh.calendar import Band, Season
from moneh.clock import Span
from moneh.errors import MissingTariffError
from moneh.money import ZERO_NIS, nis
from moneh.tariffs import Pricing

Number = Annotated[Decimal, PlainSerializer("{:f}".format, return_type=str, when_used="json")]
"""A decimal that JSON shows as a plain string, never with an exponent."""


class Record(BaseModel):
    """An immutable record that refuses unknown fields."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", validate_by_name=True, serialize_by_alias=True, defer_build=True
    )


class Counterparty(StrEnum):
    UTILITY = "utility"
    SYSTEM_OPERATOR = "system-operator"
    DISTRIBUTOR = "distributor"
    SUPPLIER = "supplier"


class Line(Record):
    """One charge, in NIS before VAT. Positive means that the site pays; negative, that it is paid."""

    code: str
    description: str
    quantity: Number
    unit: str
    rate: Number
    rate_unit: str
    amount: Number
    source: str
    first_day: date = Field(alias="from")
    last_day: date = Field(alias="to")
    season: Season | None = None
    band: Band | None = None
    reference: str | None = Field(None, description="Tells apart lines of one code and span: a call's id, say")
    counterparty: Counterparty = Counterparty.UTILITY
    estimated: bool = False
    correction: "Correction | None" = None

    @property
    def span(self) -> Span:
        return Span(self.first_day, self.last_day)

    @property
    def identity(self) -> tuple[object, ...]:
        """What stays the same when a line is calculated again."""
        return self.code, self.season, self.band, self.reference


class Change(Record):
    """A line as it was billed, and as it is now. One side is absent for a line that came or went."""

    before: Line | None = None
    after: Line | None = None

    @property
    def line(self) -> Line:
        """The line as it last stood."""
        line = self.after or self.before
        assert line is not None
        return line

    @property
    def difference(self) -> Decimal:
        return (self.after.amount if self.after else ZERO_NIS) - (self.before.amount if self.before else ZERO_NIS)


class Correction(Record):
    period: str = Field(description="The closed month")
    vat_percent: Number = Field(description="That month's VAT, which applies to the difference")
    changes: tuple[Change, ...]


class Figure(Record):
    """A number shown beside the lines but not charged, such as a credit's balance."""

    code: str
    description: str
    value: Number
    unit: str


class Charges(Record):
    """What some rules make of one site's facts for one span."""

    lines: tuple[Line, ...] = ()
    figures: tuple[Figure, ...] = ()
    import_wh_by_hour: tuple[int, ...] = ()
    warnings: tuple[str, ...] = ()
    missing: tuple[str, ...] = Field((), description="Facts without which the lines are incomplete")

    def __bool__(self) -> bool:
        return bool(self.lines or self.figures or self.warnings or self.missing)

    def __add__(self, other: "Charges") -> "Charges":
        if not (self and other):
            return self or other
        return Charges(
            lines=self.lines + other.lines,
            figures=self.figures + other.figures,
            import_wh_by_hour=tuple(
                map(sum, zip_longest(self.import_wh_by_hour, other.import_wh_by_hour, fillvalue=0))
            ),
            warnings=tuple(dict.fromkeys(self.warnings + other.warnings)),
            missing=tuple(dict.fromkeys(self.missing + other.missing)),
        )


class Statement(Record):
    site: str
    period: str = Field(description="A month, 2026-01, or a span of days, 2026-01-10/2026-03-08")
    first_day: date = Field(alias="from")
    last_day: date = Field(alias="to")
    status: Literal["open", "closed"] = "open"
    number: int | None = Field(None, description="Counts the site's closed statements from 1")
    lines: tuple[Line, ...]
    figures: tuple[Figure, ...] = ()
    import_wh_by_hour: tuple[int, ...] = Field((), description="Billed energy in each hour of the day, from 0 to 23")
    subtotal: Number
    vat_percent: Number
    vat: Number
    total: Number
    warnings: tuple[str, ...]
    missing: tuple[str, ...] = Field(description="Those of the warnings that make the statement incomplete")

    @property
    def has_mixed_vat(self) -> bool:
        return any(_vat_on(line, self.vat_percent) != self.vat_percent for line in self.lines)


def total_of(lines: Iterable[Line]) -> Decimal:
    return sum((line.amount for line in lines), ZERO_NIS)


def draw_up(site: str, period: str, span: Span, charges: Charges, pricing: Pricing) -> Statement:
    """The statement for some charges. VAT is computed once, on their sum, at the rate of the last day.

    A correction keeps the rate of the month that it corrects.
    """
    percent, about_vat = _vat_percent(span, pricing)
    charges += about_vat
    warnings = charges.missing + charges.warnings
    subtotal = total_of(charges.lines)
    vat = nis(sum(Fraction(line.amount * _vat_on(line, percent)) for line in charges.lines) / Fraction(100))
    return Statement(
        site=site,
        period=period,
        first_day=span.first,
        last_day=span.last,
        lines=charges.lines,
        figures=charges.figures,
        import_wh_by_hour=charges.import_wh_by_hour,
        subtotal=subtotal,
        vat_percent=percent,
        vat=vat,
        total=subtotal + vat,
        warnings=tuple(dict.fromkeys(warnings + pricing.warnings)),
        missing=charges.missing,
    )


def _vat_on(line: Line, percent: Decimal) -> Decimal:
    return line.correction.vat_percent if line.correction else percent


def _vat_percent(span: Span, pricing: Pricing) -> tuple[Decimal, Charges]:
    try:
        *earlier, (_, rate) = pricing.in_force("vat", "standard", span)
    except MissingTariffError as error:
        return Decimal(0), Charges(missing=(f"VAT is not charged: {error}.",))
    change = f"VAT changed during {span}. All of it is charged at the last day's rate, {rate.value}%."
    return rate.value, Charges(warnings=(change,) if earlier else ())
