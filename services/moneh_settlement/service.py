"""The settlement service."""

from collections.abc import Sequence

from moneh.clock import month
from moneh.events import Event, ServiceName
from moneh.events.charges import ChargesComputed
from moneh.statement import draw_up
from moneh.tariffs import Pricing
from moneh_runtime.service import Service, Step, Touched
from moneh_runtime.views import STATEMENT_PERIODS, STATEMENTS
from moneh_settlement.state import CHARGES, charges_of


def load_batch(step: Step, events: Sequence[Event]) -> None:
    step.state.load((CHARGES.of(event.period), event.site) for event in events if isinstance(event, ChargesComputed))


def record_charges(step: Step, event: ChargesComputed) -> None:
    known = step.state.get(CHARGES.of(event.period), event.site) or {}
    if event.service not in known or event.revision > known[event.service].revision:
        step.state.put(CHARGES.of(event.period), event.site, known | {event.service: event})
        step.touch(event.site, [event.period])


def draw_up_statements(step: Step, touched: Touched) -> None:
    step.state.load((STATEMENT_PERIODS, site) for site in touched)
    for site, periods in touched.items():
        listed = set(step.state.get(STATEMENT_PERIODS, site) or ())
        for period in periods:
            charges = charges_of(step.state, site, period)
            statement = draw_up(site, period, month(period), charges, Pricing(step.book)) if charges else None
            step.state.put(STATEMENTS.of(period), site, statement)
            listed = listed | {period} if statement else listed - {period}
        step.state.put(STATEMENT_PERIODS, site, tuple(sorted(listed)) or None)


SERVICE = Service(
    ServiceName.SETTLEMENT, handlers=[(ChargesComputed, record_charges)], settle=draw_up_statements, prepare=load_batch
)
