"""Real Kafka and Redis on loopback, and Moneh's processes on them."""

import asyncio
import os
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import AsyncIterator, Iterator
from contextlib import ExitStack, asynccontextmanager, contextmanager
from pathlib import Path

from deploy.kafka.local_kafka import LocalKafka, free_port
from moneh_runtime.settings import Settings
from moneh_runtime.system import System, on_kafka


@contextmanager
def servers() -> Iterator[Settings]:
    """Kafka is the one that MONEH_TEST_KAFKA names, or a new node."""
    with ExitStack() as stack:
        folder, port = stack.enter_context(tempfile.TemporaryDirectory()), free_port()
        redis = ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--dir", folder, "--save", ""]
        stack.enter_context(_process(redis, {}))
        if not (address := os.environ.get("MONEH_TEST_KAFKA")):
            kafka = LocalKafka(Path(folder, "kafka"))
            stack.callback(kafka.kill)
            kafka.start()
            address = kafka.address
        time.sleep(0.5)
        yield Settings(kafka=address, redis_url=f"redis://127.0.0.1:{port}/0", port=free_port())


@asynccontextmanager
async def new_system(settings: Settings) -> AsyncIterator[System]:
    async with on_kafka(settings.model_copy(update={"namespace": f"bench-{uuid.uuid4().hex[:8]}"})) as system:
        await asyncio.sleep(1)  # the new topics elect their leaders
        yield system


@contextmanager
def running(settings: Settings, *names: str) -> Iterator[None]:
    given = settings.model_dump(include={"kafka", "redis_url", "namespace", "port"})
    variables = {f"MONEH_{name.upper()}": str(value) for name, value in given.items()}
    with ExitStack() as stack:
        for name in names:
            stack.enter_context(_process([sys.executable, "-m", "moneh_cli", "run", name], variables))
        yield


@contextmanager
def _process(command: list[str], variables: dict[str, str]) -> Iterator[None]:
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, env=os.environ | variables, stdout=quiet, stderr=quiet) as process:
        try:
            yield
        finally:
            process.terminate()
