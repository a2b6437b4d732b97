"""Dead letters: events that were refused, each with its reason."""

from hashlib import sha256
from typing import Literal

from pydantic import Field

from moneh.events import ServiceName
from moneh.statement import Record
from moneh_runtime.state import json_table


class Rejection(Record):
    format: Literal[1] = 1
    id: str = Field(description="A digest of the event, so that one refused twice is listed once")
    service: ServiceName
    place: str = Field(description="The file and line, or the topic and offset")
    site: str | None = None
    reason: str
    event: str = Field(description="The event as it arrived")


class Rejections(Record):
    rejected: list[Rejection]


REJECTED = json_table("rejected", Rejection)


def digest(event: bytes) -> str:
    return sha256(event).hexdigest()[:24]
