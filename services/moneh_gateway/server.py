"""Serves the application until told to stop."""

import asyncio
import socket
import sys
from collections.abc import Generator
from contextlib import contextmanager

import uvicorn
from fastapi import FastAPI

from moneh_runtime.errors import UnavailableError
from moneh_runtime.settings import Settings


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Generator[None, None, None]:
        """The process owns the signals, because workers may have to stop too."""
        yield


async def serve(app: FastAPI, settings: Settings, stop: asyncio.Event) -> None:
    try:
        family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
        listener = socket.create_server((settings.host, settings.port), family=family)
    except OSError as error:
        raise UnavailableError(
            f"cannot listen on {settings.host}:{settings.port}: {error.strerror}. Choose another with --port"
        ) from None
    # No access log: addresses hold site and file names, which are personal details.
    server = _Server(uvicorn.Config(app, log_level="warning", access_log=False, timeout_graceful_shutdown=5))
    print(f"Moneh is listening on http://{settings.host}:{listener.getsockname()[1]}", file=sys.stderr, flush=True)
    serving = asyncio.create_task(server.serve([listener]))
    serving.add_done_callback(lambda _: stop.set())
    try:
        await stop.wait()
    finally:
        server.should_exit = True
        await serving
