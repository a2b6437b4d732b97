"""Made-up facts for all that Moneh settles, and a way to read all that comes of them."""

import json

from moneh.discovery import import_modules
from moneh.events import parse_event


def demo_events():
    return [json.loads(event.to_json()) for module in import_modules("moneh_cli.demo") for event in module.events()]


def metered_months(events):
    readings = (parse_event(json.dumps(event)) for event in events if event["type"] == "meter.readings")
    return sorted({period for event in readings for period in event.periods})


def outcome(market):
    """Everything that must not depend on failures. Where a dead letter stood in its log does."""
    return {
        **{f"statement {each['site']} {each['period']}": each for each in market.statements()},
        **{f"rejected {each['id']}": each["reason"] for each in market.rejected()},
        "ledger": market.get("/ledger"),
    }


def differences(ours, theirs):
    return sorted(name for name in ours.keys() | theirs.keys() if ours.get(name) != theirs.get(name))
