"""What routes ask for."""

from collections.abc import Sequence
from typing import Annotated

from fastapi import Depends, HTTPException, Query, Request

from moneh.files.text import File
from moneh_runtime.service import Service
from moneh_runtime.system import System

MAX_BODY_BYTES = 100_000_000
MAX_WAIT_SECONDS = 600


def _system(request: Request) -> System:
    system: System = request.app.state.system
    return system


def _services(request: Request) -> Sequence[Service]:
    services: Sequence[Service] = request.app.state.services
    return services


Services = Annotated[Sequence[Service], Depends(_services)]
Running = Annotated[System, Depends(_system)]
Wait = Annotated[
    float, Query(ge=0, le=MAX_WAIT_SECONDS, description="Seconds to wait for the services to catch up; 0 does not wait")
]


async def _caught_up(system: Running, wait: Wait = 0) -> System:
    if wait:
        await system.catch_up(wait)
    return system


async def _body(
    request: Request, name: Annotated[str, Query(max_length=300, description="What messages call the body")] = "request"
) -> File:
    too_large = HTTPException(413, f"a request may hold {MAX_BODY_BYTES:,} bytes. Split it, as `moneh send` does")
    if int(request.headers.get("content-length", 0)) > MAX_BODY_BYTES:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_BODY_BYTES:
            raise too_large
    return File(name, bytes(body))


CaughtUp = Annotated[System, Depends(_caught_up)]
Body = Annotated[File, Depends(_body)]


def takes(*media_types: str) -> dict[str, object]:
    """The OpenAPI description of a body that the route reads itself."""
    content = {media_type: {"schema": {"type": "string", "format": "binary"}} for media_type in media_types}
    return {"requestBody": {"required": True, "content": content}}
