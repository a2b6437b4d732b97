"""A plant's rate, with where it comes from."""

from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True, slots=True)
class Rate:
    agorot: Decimal
    source: str
    steps: tuple[str, ...]
    warnings: tuple[str, ...] = ()
    estimated: bool = False
