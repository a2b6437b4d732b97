"""The storage-dispatch service."""

from moneh.events import ServiceName
from moneh.events.closing import PeriodClosing
from moneh_runtime.service import Service, Step

SERVICE = Service(
    ServiceName.STORAGE_DISPATCH, handlers=[(PeriodClosing, Step.pass_close)], settle=lambda step, touched: None
)
