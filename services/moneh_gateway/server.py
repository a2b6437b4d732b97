"""Serves the application until told to stop."""

import asyncio
import ssl
import sys

import structlog
from fastapi import FastAPI

from moneh.errors import InputError
from moneh_runtime.errors import UnavailableError
from moneh_runtime.serving import listen, serve_until
from moneh_runtime.settings import Settings


async def serve(app: FastAPI, settings: Settings, stop: asyncio.Event) -> None:
    if settings.tls_cert:
        try:
            ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(settings.tls_cert, settings.tls_key)
        except OSError as error:
            raise InputError(f"MONEH_TLS_CERT and MONEH_TLS_KEY must be a pair of PEM files: {error}") from None
    try:
        listener = listen(settings.host, [settings.port])
    except OSError as error:
        raise UnavailableError(
            f"cannot listen on {settings.host}:{settings.port}: {error.strerror}. Choose another with --port"
        ) from None
    url = f"{settings.scheme}://{settings.host}:{listener.getsockname()[1]}"
    if settings.log_format == "json":
        structlog.get_logger().info("gateway started", url=url)
    else:
        print(f"Moneh is listening on {url}", file=sys.stderr, flush=True)
    app.state.stop = stop
    await serve_until(stop, app, listener, settings.tls_cert, settings.tls_key)
