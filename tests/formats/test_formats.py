import asyncio
import gzip
import json
from pathlib import Path

import pytest

from moneh_runtime.backup import restore
from moneh_runtime.private_redis import private_redis
from moneh_runtime.settings import Settings
from moneh_runtime.store import STATE_FORMAT, Store
from tests.formats.make import HALF_CLOSED
from tests.formats.stored import results_in, tables_in, tables_of, values_in
from tests.harness.made_up import readings
from tests.harness.markets import EmbeddedMarket

pytestmark = pytest.mark.parametrize(
    "file", [Path(__file__).with_name(f"format-{each + 1}.zip") for each in range(STATE_FORMAT)], ids=lambda x: x.stem
)


def as_far_as(known, found):
    """What was found, less any field that a later release has added."""
    if isinstance(known, dict) and isinstance(found, dict):
        return {name: as_far_as(known[name], value) for name, value in found.items() if name in known}
    if isinstance(known, list) and isinstance(found, list) and len(known) == len(found):
        return [as_far_as(*pair) for pair in zip(known, found, strict=True)]
    return found


def test_every_stored_value_still_has_its_table_and_can_be_read(file):
    for (service, name), values in values_in(file).items():
        table = (tables_in("moneh_runtime") | tables_of(service))[name]
        assert all(table.decode(value) is not None for value in values), (service, name)


def test_it_gives_the_same_results_and_bills_a_revision(file, tmp_path):
    expected = json.loads(gzip.decompress(file.with_suffix(".json.gz").read_bytes()))
    asyncio.run(restore(Settings(partitions=3, data=tmp_path), file))
    with private_redis(tmp_path) as redis:
        assert as_far_as(expected, results_in(Store(redis, "moneh", 3))) == expected

    # A later release may now rate open months differently. Closed ones, and the close under way, must stand.
    with EmbeddedMarket(tmp_path) as market:
        market.send(readings("shop", "2026-01-05T00:00:00+02:00", [301], revision=2))
        now = {(each["site"], each["period"]): each for each in market.statements()}
        ledger = market.get("/ledger")
    for before in expected["statements"]:
        after = now.get((before["site"], before["period"]))
        if before["status"] == "closed":
            assert as_far_as(before, after) == before
        elif (before["site"], before["period"]) == (HALF_CLOSED, "2026-06"):
            assert (after["status"], after["total"]) == ("closed", before["total"])
    assert now[HALF_CLOSED, "2026-06"]["number"] == 1
    entries = [entry for entry in ledger["entries"] if entry["site"] != HALF_CLOSED]
    assert (as_far_as(expected["ledger"], entries), ledger["problems"]) == (expected["ledger"], [])
    # The 100 kWh of revision 1 were billed in February. The 200 that are new cost 54.51 agorot each.
    assert [(line["code"], line["amount"]) for line in now["shop", "2026-03"]["lines"]] == [("correction", "109.02")]
