import pytest

from deploy.kafka.local_kafka import LocalKafka
from tests.harness.tools import RedisServer, require


@pytest.fixture(scope="package")
def own_kafka(tmp_path_factory):
    """Never the broker of MONEH_TEST_KAFKA, because these tests kill theirs."""
    require("java"), require("mvn")
    node = LocalKafka(tmp_path_factory.mktemp("kafka"))
    node.start()
    yield node
    node.kill()


@pytest.fixture
def own_redis(tmp_path):
    """Its append-only file is never rewritten, so that it can be cut anywhere."""
    server = RedisServer(tmp_path, "--appendonly", "yes", "--auto-aof-rewrite-percentage", "0")
    server.folder = tmp_path
    server.start()
    yield server
    server.kill()
