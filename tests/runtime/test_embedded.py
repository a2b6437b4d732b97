import subprocess
import sys

import pytest

from moneh_runtime.errors import UnavailableError
from moneh_runtime.private_redis import private_redis
from moneh_runtime.store import Store
from tests.harness.cases import assert_case, case_events
from tests.harness.markets import Market


def test_acknowledged_events_survive_sigkill(tmp_path):
    market = Market()
    command = [sys.executable, "-m", "moneh_cli", "up", "--port", str(market.port), "--data", tmp_path]
    with subprocess.Popen(command) as first:
        try:
            market.await_gateway()
            market.send(*case_events("retail"))
        finally:
            first.kill()
    with subprocess.Popen(command) as second:
        try:
            market.await_gateway()
            assert_case("retail", market.statements())
        finally:
            second.terminate()
    assert second.returncode == 0


def test_a_folder_serves_one_system_at_a_time(tmp_path):
    with private_redis(tmp_path), pytest.raises(UnavailableError, match="another `moneh up`"), private_redis(tmp_path):
        pass


def test_state_of_another_format_or_partition_count_is_refused():
    with private_redis(None) as redis:
        Store(redis, "moneh", 4).claim()
        with pytest.raises(UnavailableError, match="has 4 partitions"):
            Store(redis, "moneh", 8).claim()
        redis.set("moneh:layout", '{"format": 99, "partitions": 4}')
        with pytest.raises(UnavailableError, match="format 99"):
            Store(redis, "moneh", 4).claim()
