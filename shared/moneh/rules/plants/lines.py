"""A plant's settled month as a statement's lines, and each line as the half hours under it."""

from collections.abc import Iterator, Sequence

from moneh.clock import Span
from moneh.explanation import Explanation
from moneh.rules.plants.deviations import CERTIFICATE_SOURCE
from moneh.rules.plants.settlement import PlantMonth
from moneh.rules.plants.worked import PER_KW_HOUR, PER_KWH, figure
from moneh.rules.plants.workings import Code, Workings
from moneh.rules.storage.lines import Kind, explain_parts, summed_line
from moneh.rules.storage.workings import sentences
from moneh.statement import Charges, Figure, Line
from moneh.tariffs import Pricing

_POWER = "kW x half hour"
_ENERGY_TABLE = ("6.5-10", "gas-failure")
KINDS = {
    Code.AVAILABILITY: Kind(
        "Availability",
        _POWER,
        ("6.5-1a", "high-demand"),
        "A half hour of the tariff x the hour's factor x the lower of the day-ahead and the last declaration, "
        "or the measured load where that fell short",
        ("day_ahead_kw", "real_time_kw", "measured_kw", "factor"),
    ),
    Code.KNOWN_DEVIATION: Kind(
        "Known availability deviation",
        _POWER,
        ("6.5-12", "notice"),
        "A half hour of the tariff (x CC if availability is unpaid) x gamma "
        "x (the day-ahead declaration - the last one)",
        ("day_ahead_kw", "real_time_kw", "gamma"),
    ),
    Code.UNKNOWN_DEVIATION: Kind(
        "Unknown availability deviation",
        _POWER,
        ("6.5-12", "notice"),
        "A half hour of the tariff (x CC if availability is unpaid) x gamma "
        "x (the last declaration - the measured load)",
        ("real_time_kw", "measured_kw", "gamma"),
    ),
    Code.EMERGENCY: Kind(
        "Surcharge on deviations in an emergency",
        _POWER,
        ("6.30-1", "multiple"),
        "What brings each deviation's usual payment up to the emergency's multiple",
        ("deviation", "usual_nis"),
    ),
    Code.CERTIFICATE: Kind(
        "Unavailability under a certificate",
        _POWER,
        ("6.5-1a", "high-demand"),
        "A half hour of the tariff x CC x the hour's factor x (the certificate's power - what was available)",
        ("required_kw", "day_ahead_kw", "measured_kw", "factor"),
    ),
    Code.ENERGY: Kind("Energy", "kWh", _ENERGY_TABLE, "Energy x its price", ("energy", "price")),
    Code.BALANCING: Kind(
        "Energy over or under the day-ahead plan",
        "kWh",
        _ENERGY_TABLE,
        "The real-time price x (the day-ahead plan - export)",
        ("planned_kwh", "export_kwh"),
    ),
}


def month_charges(facts: PlantMonth, workings: Workings, pricing: Pricing) -> Charges:
    span = Span(facts.terms[0][0].first, facts.terms[-1][0].last)
    lines = tuple(_lines(workings, span, pricing))
    estimates = "Day-ahead prices stand in for missing real-time ones. The line that uses them is an estimate."
    return Charges(
        lines=lines,
        figures=tuple(_figures(facts)),
        warnings=(*sentences(workings.warnings), *([estimates] if any(line.estimated for line in lines) else [])),
        missing=sentences(workings.missing),
    )


def explain_line(code: Code, workings: Workings, rate_steps: Sequence[str]) -> Explanation:
    """`rate_steps` say where the month's rate came from."""
    explanation = explain_parts(KINDS[code], workings.parts[code])
    hours = workings.hour_steps if "factor" in KINDS[code].basis else ()
    return explanation.model_copy(update={"steps": (*rate_steps, *hours, *explanation.steps)})


def _lines(workings: Workings, span: Span, pricing: Pricing) -> Iterator[Line]:
    for code, kind in KINDS.items():
        if line := summed_line(code.value, kind, workings.parts[code], span, pricing):
            yield line.model_copy(update={"source": CERTIFICATE_SOURCE}) if code is Code.CERTIFICATE else line


def _figures(facts: PlantMonth) -> Iterator[Figure]:
    for code, description, agorot, unit in (
        ("plant.availability-tariff", "Uniform availability tariff", facts.availability_agorot, PER_KW_HOUR),
        ("plant.energy-rate", "Regulated energy rate", facts.energy_agorot, PER_KWH),
    ):
        if agorot is not None:
            yield Figure(code=code, description=description, value=figure(agorot), unit=unit)
