"""The rating service."""

from moneh.events import Event, ServiceName
from moneh.events.readings import MeterReadings
from moneh.events.sites import QuotePosted, SiteRegistered
from moneh_rating.charges import rate
from moneh_rating.facts import load_batch, record_quote, record_readings, record_terms
from moneh_rating.relay import relay
from moneh_runtime.service import Service

SERVICE = Service(
    ServiceName.RATING,
    handlers=[
        (SiteRegistered, record_terms),
        (MeterReadings, record_readings),
        (QuotePosted, record_quote),
        (Event, relay),
    ],
    settle=rate,
    prepare=load_batch,
)
