"""The urban premium, and what goes with it for storage: tables 6.7-27 to 6.7-29."""

from dataclasses import replace

from moneh.clock import Span
from moneh.metering import Channel
from moneh.rules.renewables.facts import PlantFacts, Schedule
from moneh.rules.renewables.terms import Plant
from moneh.rules.renewables.working import Working, difference, energy_line, excess, lacking, lesser, together
from moneh.series import Series
from moneh.tariffs import Pricing


def urban_premium(plant: Plant, span: Span, facts: PlantFacts, pricing: Pricing) -> Working:
    if plant.urban_premium == "discharge":
        return _for_storage(span, facts, pricing)
    if plant.urban_premium == "generation":
        generated = facts.metered(Channel.GENERATION, span)
        return facts.gaps(span, Channel.GENERATION) + _premium(generated, "generation", span, facts, pricing)
    return Working()


def _premium(energy: Series, what: str, span: Span, facts: PlantFacts, pricing: Pricing) -> Working:
    return together(
        energy_line(
            "producer.urban-premium", f"Urban premium on {what}", energy, part, -rate.value, rate.source, facts.buyer
        )
        for part, rate in (pricing.in_force("6.7-27", "premium", span) if energy.known.any() else ())
    )


def _for_storage(span: Span, facts: PlantFacts, pricing: Pricing) -> Working:
    """Export serves the loading plan first, and then a demand for an extra cycle."""
    exported = facts.half_hours(Channel.EXPORT, span)
    planned, extra = (facts.scheduled(each, span) for each in (Schedule.LOADING_PLAN, Schedule.EXTRA_CYCLE))
    working = facts.half_hour_gaps(span, Channel.EXPORT)
    if not planned.known.any():
        return working + lacking(
            f"The urban premium for {span} is not paid: there is no loading plan. Send `producer.scheduled`."
        )
    working += _premium(lesser(exported, planned), "planned discharge", span, facts, pricing)
    # A half hour that only the extra cycle names has nothing else planned.
    cycled = lesser(excess(exported, replace(planned, known=planned.known | extra.known)), extra)
    off_plan = difference(replace(exported, values=exported.values - cycled.values), planned)
    deviation = replace(off_plan, values=abs(off_plan.values))
    for part in pricing.split(span, [("6.7-27", "premium"), ("6.7-28", "extra-cycle"), ("6.7-29", "deviation")]):
        if cycled.during(part).total:
            rate = pricing.value("6.7-28", "extra-cycle", part.last)
            working += energy_line(
                "producer.extra-cycle", "Extra cycle on demand", cycled, part, -rate.value, rate.source, facts.buyer
            )
        if deviation.during(part).total:
            premium = pricing.value("6.7-27", "premium", part.last)
            times = pricing.value("6.7-29", "deviation", part.last)
            working += energy_line(
                "producer.plan-deviation",
                "Deviation from the loading plan",
                deviation,
                part,
                premium.value * times.value,
                times.source,
                facts.buyer,
                steps=(f"Export over or under the plan, at {times.value} x the premium of {premium.value}",),
            )
    return working
