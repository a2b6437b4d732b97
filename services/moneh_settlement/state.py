"""What settlement remembers, beside the statements that it keeps for others to read."""

from moneh.clock import Period
from moneh.events import ServiceName
from moneh.events.charges import ChargesComputed
from moneh.statement import Charges
from moneh_runtime.state import State, json_table

CHARGES = json_table("charges", dict[ServiceName, ChargesComputed])
"""One table for each period: by site, each service's latest word."""


def charges_of(state: State, site: str, period: Period) -> Charges:
    by_service = state.get(CHARGES.of(period), site) or {}
    return sum((by_service[service].charges for service in ServiceName if service in by_service), Charges())
