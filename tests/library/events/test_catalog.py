import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from moneh.errors import InputError
from moneh.events import parse_event
from tests.harness.made_up import readings, registered

GOOD = readings("shop", "2026-01-01T00:00:00+02:00", [1])


@pytest.mark.parametrize(
    ("event", "message"),
    [
        ("{", "not valid JSON"),
        ("[" * 5000, "not valid JSON"),
        ("[]", "a JSON object"),
        ({"type": "meter.reading"}, "'meter.reading' is unknown"),
        ({"type": "charges.computed"}, "is unknown"),
        (GOOD | {"kWh": [1]}, "kWh: unknown field"),
        (GOOD | {"format": 2}, "format"),
        (GOOD | {"start": "2026-01-01T00:00:00"}, "timezone"),
        (GOOD | {"start": 1767218400}, "write a day like"),
        (GOOD | {"start": "2026-01-01T00:10:00+02:00"}, "whole step of 30"),
        (GOOD | {"start": "9999-12-31T23:00:00+02:00"}, "year"),
        (GOOD | {"start": "2000-01-01T00:00:00+03:00"}, "year in Israel"),
        (GOOD | {"kwh": [1, -0.5]}, r"kwh.1: -0.5 is outside"),
        (GOOD | {"kwh": [0.0005]}, "more than 3 decimals"),
        (GOOD | {"kwh": [True]}, "kwh.0"),
        (GOOD | {"kwh": [float("nan")]}, "not valid JSON"),
        (GOOD | {"kwh": [0] * 40_001}, "at most 40000"),
        (GOOD | {"site": "a\nb"}, "control characters"),
        (registered(tariff="taoz"), "Choose one of"),
        (registered(connection=None), "size"),
        (registered(connection="2x25"), "like 3x25"),
        (registered(social_discount=True), "household tariff only"),
    ],
)
def test_refusals_name_the_field_and_the_cause(event, message):
    with pytest.raises(InputError, match=message):
        parse_event(event if isinstance(event, str) else json.dumps(event))


def test_numbers_may_be_decimal_strings_or_noisy_floats():
    assert parse_event(json.dumps(GOOD | {"kwh": ["1.005", 0.1 + 0.2, None]})).wh.tolist() == [1005, 300, None]


@given(st.lists(st.integers(0, 10**10), min_size=1, max_size=20))
def test_every_watt_hour_survives_json(wh):
    text = json.dumps(GOOD).replace("[1]", "[" + ",".join(f"{n // 1000}.{n % 1000:03}" for n in wh) + "]")
    assert parse_event(parse_event(text).to_json()).wh.tolist() == wh
