"""`moneh backup`."""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

from moneh_cli.output import note
from moneh_runtime.backup import back_up
from moneh_runtime.settings import load_settings


def command(
    file: Annotated[Path, typer.Argument(help="The file to write, such as moneh-2026-06-30.zip.")],
    data: Annotated[Path | None, typer.Option(help="The embedded state to copy; moneh-data unless given.")] = None,
    replace: Annotated[bool, typer.Option("--replace", help="Overwrite the file if it exists.")] = False,
) -> None:
    """Copy all state to a file, while the system runs: embedded, or Redis when MONEH_KAFKA is set."""
    manifest = asyncio.run(back_up(load_settings(data=data), file, replace=replace))
    note(f"Wrote {file}, {file.stat().st_size:,} bytes.")
    if manifest.log == "kafka":
        note("Restoring it needs this Kafka, with all that its topics take from now on and all that is yet unread.")
