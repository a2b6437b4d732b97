"""Real programs and files that some tests need."""

import os
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from redis import AuthenticationError, Redis, RedisError

from deploy.kafka.local_kafka import free_port


def require(tool):
    """The tool's path. Without it a test skips, except in CI, where it fails."""
    path = shutil.which(tool)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{tool} is not installed")
    return path


def real_file(name):
    """One of other people's files, which the project may not hold."""
    folder = os.environ.get("MONEH_TEST_REAL_FILES")
    if not folder or not Path(folder, name).exists():
        pytest.skip(f"set MONEH_TEST_REAL_FILES to a folder that holds {name}")
    return Path(folder, name)


def eventually(condition, seconds=90, what="the condition"):
    """The condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return value


class RedisServer:
    def __init__(self, folder, *options):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.command = [require("redis-server"), "--bind", "127.0.0.1", "--port", str(self.port), "--dir", str(folder)]
        self.command += ["--save", "", *options]

    def start(self):
        self.process = subprocess.Popen(self.command, stdout=subprocess.DEVNULL)
        eventually(self._answers, what="Redis")

    def kill(self):
        self.process.kill()
        self.process.wait()

    def _answers(self):
        try:
            with Redis.from_url(self.url) as redis:
                return redis.ping()
        except AuthenticationError:
            return True
        except RedisError:
            return False
