"""Prices that need no meter. A function marked with `@quote` in any module here is offered everywhere."""

from moneh.quotes.registry import Quote, QuoteKind, all_quotes, quote, quote_named

__all__ = ["Quote", "QuoteKind", "all_quotes", "quote", "quote_named"]
