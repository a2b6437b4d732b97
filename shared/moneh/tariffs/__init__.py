"""Every regulated number, as dated and cited data. The format is in docs/tariffs.md."""

from moneh.tariffs.book import Book, Value
from moneh.tariffs.pricing import Pricing

__all__ = ["Book", "Pricing", "Value"]
