"""The acceptance cases."""

import json
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

DATA = Path(__file__).parents[1] / "data"


def case_events(name, prefix=""):
    """A case's events. A prefix on the sites lets several cases share a system."""
    events = map(json.loads, (DATA / "cases" / name / "events.jsonl").read_text().splitlines())
    return [event | {"site": prefix + event["site"]} if "site" in event else event for event in events]


def totals(statement):
    """A statement's amounts, added up by code."""
    by_code = defaultdict(Decimal)
    for line in statement["lines"]:
        by_code[line["code"]] += Decimal(line["amount"])
    return by_code


def assert_case(name, statements, prefix=""):
    found = {f"{statement['site']}/{statement['period']}": totals(statement) for statement in statements}
    for key, expected in json.loads((DATA / "cases" / name / "expected.json").read_text()).items():
        ours = found[prefix + key]
        for code in expected.keys() | ours.keys():
            # The storage tariff holds a fractional power, so its last agora may differ.
            allowed = Decimal("0.01") if code.startswith("storage.") else 0
            assert abs(ours[code] - Decimal(expected.get(code, 0))) <= allowed, (key, code, ours[code])
