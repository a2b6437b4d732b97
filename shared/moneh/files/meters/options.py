"""What a user can say about a meter file that the file itself leaves open."""

from dataclasses import dataclass

from moneh.files.dates import DateOrder
from moneh.files.numbers import DecimalMark


@dataclass(frozen=True, slots=True)
class MeterOptions:
    meters: tuple[str, ...] = ()
    site: str | None = None
    date_order: DateOrder | None = None
    decimal: DecimalMark | None = None
    needs_generation: bool = True
    """When false, a choice between production meters is not asked for, and generation is left out."""
