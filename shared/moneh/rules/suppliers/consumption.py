"""The lines that are the same for each kWh or kVA, whoever consumes it: chapters 6, 7 and 8."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction

from moneh.errors import InputError
from moneh.money import nis, rounded
from moneh.rules.retail.fixed import DAYS_A_YEAR
from moneh.rules.suppliers.load import KVA_PLACES, Load
from moneh.rules.suppliers.month import SupplierMonth
from moneh.rules.suppliers.network import TABLES
from moneh.rules.suppliers.priced import Heading, Part, Priced, at_prices, at_rate, clusters_of, peak_half_hours

Rule = Callable[[SupplierMonth, Load], Iterator[Part]]


def energy(facts: SupplierMonth, load: Load) -> Iterator[Part]:
    """Consumption x the deal's loss factor, at the generation component (table 6.3-1) or the day-ahead price."""
    pricing = facts.pricing
    for deal, own in load.by_deal().items():
        wh = own.wh(facts.period)
        for days, loss in pricing.in_force(TABLES[deal], "loss-factor", facts.span):
            name, factor = f"Energy with losses, {deal}", loss.value.scaleb(-2)
            if facts.terms.energy == "market":
                source = f"Standard 67c, day-ahead prices; {loss.source}"
                heading = Heading("energy", name, source, days, deal, estimated=own.is_estimated)
                yield at_prices(heading, wh, facts.day_ahead, "day-ahead", f"Each price x {loss.value}%", factor)
                continue
            for cluster in clusters_of(facts.period):
                for part, rate in pricing.in_force("6.3-1", f"weighted.{cluster.season}.{cluster.band}", days):
                    source = f"{rate.source}; {loss.source}"
                    heading = Heading("energy", f"{name}, {cluster}", source, part, deal, cluster, own.is_estimated)
                    yield at_rate(heading, wh, rate.value * factor, f"{rate.value} agorot x {loss.value}% for losses")


def supplements(facts: SupplierMonth, load: Load) -> Iterator[Part]:
    """Tables 6.32-1 and 6.33-1, for a supplier that buys at market prices."""
    if facts.terms.energy != "market" or not load.total_wh:
        return
    rates, wh, estimated = facts.supplements, load.wh(facts.period), load.is_estimated
    uniform = Heading("supplement", "Uniform supplement", rates.alpha.source, facts.span, estimated=estimated)
    yield at_rate(uniform, wh, rates.uniform_agorot, *rates.steps, "The rate is α x their difference, or zero")
    source = f"Tables 6.33-1 and 6.34-1; {rates.alpha.source}"
    peak = Heading("peak-supplement", "Supplement at peak net demand", source, facts.span, estimated=estimated)
    formula = "The rate is (1 - α) x their difference / the peak's share, or zero"
    yield at_rate(peak, wh, rates.peak_agorot, *rates.steps, formula, among=peak_half_hours(facts.period))


def network(facts: SupplierMonth, load: Load) -> Iterator[Part]:
    """Consumption x the deal's rate (tables 7.2 to 7.5)."""
    for deal, own in load.by_deal().items():
        for part, rate in facts.pricing.in_force(TABLES[deal], "energy", facts.span):
            heading = Heading("network", f"Network, {deal}", rate.source, part, deal, estimated=own.is_estimated)
            yield at_rate(heading, own.wh(facts.period), rate.value, "On consumption at the meters, without losses")


def capacity(facts: SupplierMonth, load: Load) -> Iterator[Part]:
    """Each day's connections x the yearly rate / 365 (tables 7.2 to 7.5)."""
    for deal, own in load.by_deal().items():
        for part, rate in facts.pricing.in_force(TABLES[deal], "capacity", facts.span):
            if kva_days := Fraction(sum(own.kva_millionths(part)), 10**KVA_PLACES):
                exact_nis, kva = kva_days * rate.exact / DAYS_A_YEAR, rounded(kva_days / part.days, 3)
                name = f"Capacity, {deal}, for {part.days} of {DAYS_A_YEAR} days"
                line = Heading("capacity", name, rate.source, part, deal).line(
                    kva, "kVA", rate.value, rate.unit, exact_nis
                )
                step = f"A mean of {kva} kVA x {rate.value} x {part.days} / {DAYS_A_YEAR} = {line.amount} NIS"
                yield Part((Priced(line, exact_nis, (step,)),))


def system(facts: SupplierMonth, load: Load) -> Iterator[Part]:
    """Consumption x the system charge (table 8.1-1)."""
    for cluster in clusters_of(facts.period):
        for part, rate in facts.pricing.in_force("8.1-1", f"total.{cluster.season}.{cluster.band}", facts.span):
            heading = Heading(
                "system", f"System charge, {cluster}", rate.source, part, None, cluster, load.is_estimated
            )
            yield at_rate(heading, load.wh(facts.period), rate.value, "On consumption at the meters, without losses")


def early_exit(facts: SupplierMonth, load: Load) -> Iterator[Part]:
    """Consumption at the household tariff, less what it was charged, for those who left early (Standard 53(a)(4a))."""
    own = load.only(lambda group: group.exits_early)
    if not own.total_wh:
        return
    charged = apply(facts, own, energy, supplements, network, system)
    if charged.missing:
        raise InputError("the charges that it is settled against are incomplete")
    wh, rates = own.wh(facts.period), facts.pricing.in_force("5.3-1", "household.energy", facts.span)
    at_household = sum(wh.during(part).total * rate.exact / 100_000 for part, rate in rates)
    exact_nis, source = at_household - charged.exact_nis, f"Standard 53(a)(4a); {rates[-1][1].source}"
    heading = Heading("early-exit", "Customers who left early", source, facts.span, estimated=own.is_estimated)
    steps = (
        f"At the household tariff: {nis(at_household)} NIS",
        *(f"Less {each.line.description}: {each.line.amount} NIS" for each in charged.priced),
    )
    yield Part((Priced(heading.energy_line(own.total_wh, exact_nis), exact_nis, steps),))


def account_fee(facts: SupplierMonth, load: Load) -> Iterator[Part]:
    """Table 7.7-3."""
    fee = facts.pricing.value("7.7-3", "fee", facts.span.last)
    heading = Heading("account-fee", "Handling of plans and the account", fee.source, facts.span)
    line = heading.line(Decimal(1), "month", fee.value, fee.unit, fee.exact)
    yield Part((Priced(line, fee.exact, ("One fee for the supplier, however many customers it has",)),))


PER_CUSTOMER: tuple[Rule, ...] = (energy, supplements, network, capacity, system, early_exit)


def apply(facts: SupplierMonth, load: Load, *rules: Rule) -> Part:
    """A rule that lacks a fact is named, and the others still apply."""
    whole = Part()
    for rule in rules:
        try:
            whole = sum(rule(facts, load), whole)
        except InputError as error:
            whole += Part(missing=(f"Nothing is charged for {rule.__name__.replace('_', ' ')}: {error}.",))
    return whole
