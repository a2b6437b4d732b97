"""The curtailment service."""

from moneh.events import ServiceName
from moneh.events.closing import PeriodClosing
from moneh_runtime.service import Service, Step

SERVICE = Service(
    ServiceName.CURTAILMENT, handlers=[(PeriodClosing, Step.pass_close)], settle=lambda step, touched: None
)
