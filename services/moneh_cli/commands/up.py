"""`moneh up`."""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

from moneh_cli import options
from moneh_cli.wiring import SERVICES, run
from moneh_runtime.settings import load_settings


def command(
    host: options.Host = None,
    port: options.Port = None,
    data: Annotated[Path | None, typer.Option(help="Where embedded state is kept; moneh-data unless given.")] = None,
    tariffs: options.Tariffs = None,
) -> None:
    """Run the gateway and all services in one process: embedded, or on Kafka when MONEH_KAFKA is set."""
    asyncio.run(run(load_settings(host=host, port=port, data=data, tariffs=tariffs), SERVICES, gateway=True))
