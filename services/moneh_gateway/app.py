"""The HTTP application, and how refusals become responses."""

from collections.abc import Sequence
from importlib.metadata import version

from fastapi import FastAPI, Request
from fastapi.responses import JSONResponse
from redis import RedisError

from moneh.discovery import import_modules
from moneh.errors import InputError
from moneh_gateway.access import keyring_for
from moneh_gateway.door import RETRY_AFTER, Door
from moneh_runtime.errors import UnavailableError
from moneh_runtime.service import Service
from moneh_runtime.system import System


def create_app(system: System, services: Sequence[Service]) -> FastAPI:
    # The interactive pages load scripts from other hosts, so only the schema is served.
    app = FastAPI(title="Moneh", version=version("moneh"), docs_url=None, redoc_url=None)
    app.state.system = system
    app.state.services = services
    routers = [module.router for module in import_modules("moneh_gateway.routes")]
    for router in routers:
        app.include_router(router)
    app.add_middleware(
        Door,
        routes=[route for router in routers for route in router.routes],
        keyring=keyring_for(system.settings),
        max_pending_bytes=system.settings.max_pending_bytes,
    )
    app.add_exception_handler(InputError, _refused)
    app.add_exception_handler(UnavailableError, _unavailable)
    app.add_exception_handler(RedisError, _unavailable)
    return app


def _refused(request: Request, error: Exception) -> JSONResponse:
    return JSONResponse({"detail": str(error)}, 422)


def _unavailable(request: Request, error: Exception) -> JSONResponse:
    detail = f"Redis did not answer ({error}). Try again" if isinstance(error, RedisError) else str(error)
    return JSONResponse({"detail": detail}, 503, RETRY_AFTER)
