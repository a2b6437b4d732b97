"""The lines of a power plant, and what the rules find for them in each half hour."""

from collections import defaultdict
from dataclasses import dataclass, field
from enum import StrEnum

from moneh.rules.storage.workings import Part


class Code(StrEnum):
    AVAILABILITY = "plant.availability"
    KNOWN_DEVIATION = "plant.known-deviation"
    UNKNOWN_DEVIATION = "plant.unknown-deviation"
    EMERGENCY = "plant.emergency"
    CERTIFICATE = "plant.certificate"
    ENERGY = "plant.energy"
    BALANCING = "plant.balancing"


@dataclass(slots=True)
class Workings:
    """Parts by line, and by each sentence of `missing` and `warnings` the half hours that it is true of."""

    parts: dict[Code, list[Part]] = field(default_factory=lambda: defaultdict(list))
    missing: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    warnings: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    hour_steps: dict[str, None] = field(default_factory=dict)
    """How the factors of high-demand and regular hours were found."""
