import json

import openpyxl
import pytest

from tests.harness.made_up import registered, steady

# Ours: off-peak 1,178 kWh = 473.79, peak 310 kWh = 302.99, fixed 32.40 and 15.08, capacity 7.63, VAT 149.74
EVENTS = [registered(), steady("shop", "2026-01", 1)]
FIXED = "fixed.distribution,,31,31.79,32.40\nfixed.supply,,31,14.80,15.08\n"


@pytest.fixture
def reconcile(moneh, market, tmp_path):
    market.send(*EVENTS)

    def run(text, options=""):
        (tmp_path / "theirs.csv").write_text(text)
        result = moneh(f"reconcile --url {market.url} --format json {options}", tmp_path / "theirs.csv").json
        return [(each["item"], each["cause"], each["difference"]) for each in result["differences"]]

    return run


def test_differences_come_by_size_with_their_cause(reconcile):
    theirs = "code,band,quantity,rate,amount\nenergy,שפל,1200,0.4022,482.64\nenergy,peak,310,1.20,372.00\n"
    assert reconcile(theirs + FIXED + "postage,,,,2.00\nTotal,,,,904.12\n") == [
        ("Energy, winter peak", "other rate", "69.01"),
        ("Energy, winter off-peak", "other quantity", "8.85"),
        ("Capacity for 31 of 365 days", "missing from theirs", "-7.63"),
        ("postage", "missing from ours", "2.00"),
    ]


def test_one_total_for_a_code_meets_the_sum_of_ours_in_either_language_and_sign(reconcile):
    theirs = 'סעיף;סכום\nאנרגיה;-776,78\nfixed.distribution;-32,40\nfixed.supply;-15,08\nקיבולת;-7,64\nמע"מ;-149,74\n'
    assert reconcile(theirs, "--flip") == [("Capacity for 31 of 365 days", "rounding", "0.01")]
    assert {cause for _, cause, _ in reconcile(theirs)} >= {"opposite sign"}


def test_our_own_csv_agrees_with_itself(reconcile, market):
    assert reconcile(market.http.get("/statements.csv?site=shop&wait=60").text) == []


def test_half_hours(reconcile):
    rows = {(day, half): "1,0.98" if 34 <= half < 44 else "1,0.40" for day in range(1, 32) for half in range(48)} | {
        (5, 34): "3,2.93",
        (6, 0): "1,0.98",
    }
    del rows[7, 1]
    theirs = "".join(
        f"{day:02}/01/2026,{half // 2}:{half % 2 * 30:02},{figures}\n" for (day, half), figures in rows.items()
    )
    assert [(item, cause) for item, cause, _ in reconcile("date,time,kwh,amount\n" + theirs)] == [
        ("2026-01-05T17:00+02:00", "other quantity"),
        ("2026-01-06T00:00+02:00", "other rate"),
        ("2026-01-07T00:30+02:00", "missing from theirs"),
    ]


def test_a_workbook_against_files_with_no_system_running(moneh, tmp_path):
    (tmp_path / "events.jsonl").write_text("\n".join(map(json.dumps, EVENTS)))
    (tmp_path / "ours.json").write_text(moneh("settle --format json", tmp_path / "events.jsonl").out)
    workbook = openpyxl.Workbook()
    for row in [
        ("Code", "Amount"),
        ("energy", 780.5),
        ("fixed.distribution", 32.4),
        ("fixed.supply", 15.08),
        ("capacity", 7.63),
    ]:
        workbook.active.append(row)
    workbook.save(tmp_path / "theirs.xlsx")
    for ours in ("events.jsonl", "ours.json"):
        assert (
            "1 of 4 differ. Theirs less ours is 3.72 NIS"
            in moneh("reconcile", tmp_path / "theirs.xlsx", "--ours", tmp_path / ours).out
        )
