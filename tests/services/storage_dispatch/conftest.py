import pytest

from moneh_runtime.private_redis import private_redis
from tests.harness.battery import Desk


@pytest.fixture(scope="package")
def redis():
    with private_redis(None) as running:
        yield running


@pytest.fixture(scope="package")
def desk(redis):
    """Makes a new service, and sends it events."""
    return lambda *events: Desk(redis).send(*events)
