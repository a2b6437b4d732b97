"""Short ways to write events."""

from datetime import date

from moneh.clock import Span, moment_at, month


def days(first, last=None):
    return Span(date.fromisoformat(first), date.fromisoformat(last or first))


def registered(site="shop", start="2026-01-01", tariff="taoz-lv", **terms):
    size = {} if "kva" in terms else {"connection": "3x25"}
    return {"type": "site.registered", "site": site, "from": start, "tariff": tariff, **size, **terms}


def readings(site, start, kwh, channel="import", **fields):
    return {"type": "meter.readings", "site": site, "channel": channel, "start": start, "kwh": kwh, **fields}


def steady(site, when, kwh, channel="import", minutes=30, **fields):
    """The same kWh in every interval of a month ("2026-01") or a span."""
    span = month(when) if isinstance(when, str) else when
    values = [kwh] * ((span.end - span.start) // minutes)
    return readings(site, moment_at(span.start).isoformat(), values, channel, minutes=minutes, **fields)


def closed(site, period):
    return {"type": "period.closed", "site": site, "period": period}
