"""Gathers a site's facts for a month, and calls the rules."""

from moneh.clock import Period, Span, month, period_of
from moneh.errors import InputError, MissingTariffError
from moneh.events.sites import SiteRegistered
from moneh.metering import Channel
from moneh.money import kwh
from moneh.quotes import quote_named
from moneh.rules.retail.charges import Readings, retail_charges
from moneh.statement import Charges
from moneh.tariffs import Pricing
from moneh_rating.state import POSTED, READINGS, SITES, Site, month_readings, site_named
from moneh_runtime.service import Step, Touched


def rate(step: Step, touched: Touched) -> None:
    step.state.load((SITES, name) for name in touched)
    step.state.load(
        (READINGS.of(period, channel), name)
        for name, periods in touched.items()
        for channel in site_named(step.state, name).channels
        for period in periods
    )
    for name, periods in touched.items():
        for period in sorted(periods):
            step.charge(name, period, month_charges(step, name, period))


def month_charges(step: Step, name: str, period: Period) -> Charges:
    site, pricing = site_named(step.state, name), Pricing(step.book)
    charges = Charges()
    if period in site.periods:
        readings, registered = month_readings(step.state, name, period), site.terms_during(month(period))
        for span, terms in registered:
            try:
                charges += retail_charges(terms, span, readings, pricing)
            except MissingTariffError as error:
                charges += Charges(missing=(f"{span} is not charged: {error}.",))
        charges += _unregistered(site, readings, registered)
    if period in site.posted:
        charges += _posted(step, name, period, pricing)
    return charges + Charges(warnings=pricing.warnings)


def _unregistered(site: Site, readings: Readings, registered: list[tuple[Span, SiteRegistered]]) -> Charges:
    """Energy that no terms cover is named, unless another service settles the site."""
    if not site.terms:
        unknown = bool(readings) and not site.followers
        return Charges(missing=("This site has readings but no `site.registered`, so it has no lines.",) * unknown)
    if imported := readings.get(Channel.IMPORT):
        outside = imported.total - sum(imported.during(span).total for span, _ in registered)
        if outside:
            return Charges(warnings=(f"{kwh(outside)} kWh on days when the site is not registered are not charged.",))
    return Charges()


def _posted(step: Step, name: str, period: Period, pricing: Pricing) -> Charges:
    charges = Charges()
    for id_, posted in sorted((step.state.get(POSTED, name) or {}).items()):
        if period_of(posted.on) == period and not posted.cancelled:
            kind = quote_named(posted.quote)
            try:
                result = kind.run(posted.inputs, posted.on, pricing)
                charges += Charges(lines=(kind.line(result, posted.on, id_),), warnings=result.warnings)
            except InputError as error:
                charges += Charges(missing=(f"The posted quote '{id_}' is not charged: {error}.",))
    return charges
