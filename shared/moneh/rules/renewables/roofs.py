"""The rate of a solar plant up to 630 kW, which the day of its request fixes for good: tables 6.7-5 and 6.7-5a."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from moneh.errors import InputError
from moneh.money import rounded
from moneh.rules.renewables.rate import Rate
from moneh.rules.renewables.terms import Track
from moneh.tariffs import Book, Pricing, Value

TABLE, TRACKS = "6.7-5", "6.7-5a"


class NoRateError(InputError):
    """The book has no rate for a plant of this size, track or date."""


@dataclass(frozen=True, slots=True)
class Offer:
    """A track's rate, and the rate that follows it after so many years."""

    rate: Rate
    years: int | None = None
    later: Rate | None = None


def roof_offer(track: Track, existing_kw: Decimal, added_kw: Decimal, requested_on: date, book: Book) -> Offer:
    """The indexed track's rate is its base."""
    pricing = Pricing(book)  # no other day's prices can stand in for those of the request
    if track == "fixed":
        is_blended = requested_on >= _opens(book, TABLE, "blended.1.price")
        offer = Offer((_blended if is_blended else _stepped)(existing_kw, added_kw, requested_on, pricing))
    else:
        _refuse_early(requested_on, _opens(book, TRACKS, "indexed"), f"the {track} track")
        if existing_kw:
            raise NoRateError(f"table {TRACKS} has no rate for a site with an earlier plant. Use the fixed track")
        offer = (_indexed if track == "indexed" else _fast_payback)(added_kw, requested_on, pricing)
    later = offer.later and replace(offer.later, warnings=pricing.warnings)
    return Offer(replace(offer.rate, warnings=pricing.warnings), offer.years, later)


def _blended(existing_kw: Decimal, added_kw: Decimal, day: date, pricing: Pricing) -> Rate:
    """Each added kW gets the price of the tier that it falls in, counting from the power already there."""
    tiers, total_kw = pricing.keys(TABLE, "blended"), existing_kw + added_kw
    _refuse_large(total_kw, pricing.value(TABLE, f"blended.{tiers[-1]}.up-to", day), "the fixed track")
    parts, used, below = [], [], Decimal(0)
    for tier in tiers:
        top = pricing.value(TABLE, f"blended.{tier}.up-to", day).value
        if (kw := min(top, total_kw) - max(below, existing_kw)) > 0:
            used.append(price := pricing.value(TABLE, f"blended.{tier}.price", day))
            factor = pricing.value(TABLE, "top-factor", day).value if tier == tiers[-1] else 1
            parts.append((kw, price.value * factor))
        below = top
    return _mean(parts, max(used, key=lambda value: value.effective).source)


def _stepped(existing_kw: Decimal, added_kw: Decimal, day: date, pricing: Pricing) -> Rate:
    """Before March 2021 the plant's size set one price for all of it."""
    _refuse_early(day, _opens(pricing.book, TABLE, "stepped.small.price"), "the fixed track")
    total_kw = existing_kw + added_kw
    _refuse_large(total_kw, pricing.value(TABLE, "stepped.large.up-to", day), "the fixed track")
    size = "small" if total_kw <= pricing.value(TABLE, "stepped.small.up-to", day).value else "large"
    price = pricing.value(TABLE, f"stepped.{size}.price", day)
    return Rate(price.value, price.source, (f"{total_kw:f} kW in all: {price.value}",))


def _fast_payback(kw: Decimal, day: date, pricing: Pricing) -> Offer:
    def value(key: str) -> Value:
        return pricing.value(TRACKS, f"fast-payback.{key}", day)

    _refuse_large(kw, value("up-to"), "the fast-payback track")
    small_kw = min(kw, pricing.value(TRACKS, "small-up-to", day).value)
    rest = [(kw - small_kw, value("rest").value)] if kw > small_kw else []
    early, late = (
        _mean([(small_kw, price.value), *rest], price.source)
        for price in (value("early"), value("late-blended" if rest else "late"))
    )
    return Offer(early, int(value("years").value), late)


def _indexed(kw: Decimal, day: date, pricing: Pricing) -> Offer:
    _refuse_large(kw, pricing.value(TRACKS, "small-up-to", day), "the indexed track")
    base = pricing.value(TRACKS, "indexed", day)
    return Offer(Rate(base.value, base.source, (f"The base is {base.value}, and follows the CPI each 1 January",)))


def _mean(parts: list[tuple[Decimal, Decimal]], source: str) -> Rate:
    total_kw = sum(kw for kw, _ in parts)
    agorot = rounded(sum(Fraction(kw * price) for kw, price in parts) / Fraction(total_kw), 2)
    terms = " + ".join(f"{kw:f} x {price}" for kw, price in parts)
    return Rate(agorot, source, (f"({terms}) / {total_kw:f} = {agorot}",))


def _opens(book: Book, table: str, key: str) -> date:
    return book.table(table)[key][0].effective


def _refuse_early(requested_on: date, opens: date, track: str) -> None:
    if requested_on < opens:
        raise NoRateError(f"{track} is for requests from {opens}. Check the day, or choose another track or a vintage")


def _refuse_large(kw: Decimal, limit: Value, track: str) -> None:
    if kw > limit.value:
        raise NoRateError(f"{track} is for up to {limit.value} kW at a site, not {kw:f} (table {limit.table})")
