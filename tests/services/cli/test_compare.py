from decimal import Decimal

from tests.harness.cases import DATA

GAP = DATA / "layouts" / "iec-gap.csv"


def test_every_total_equals_the_bill_on_the_same_terms(moneh):
    (comparison,) = moneh("compare --connection 3x25 --format json", GAP).json["comparisons"]
    savings = {option["name"]: Decimal(option["yearly_saving"]) for option in comparison["options"]}
    assert (len(savings), list(savings.values())) == (9, sorted(savings.values(), reverse=True))
    assert savings["example-cashback"] == 590  # its cap of 500 NIS, with VAT
    assert savings["example-small-bill"] < savings["example-flat"]  # at this rate of use its tier is 5%, against 6%
    for option in comparison["options"]:
        terms = f"--tariff {option['tariff']} --connection 3x25" + (
            f" --plan {option['plan']}" if option["plan"] else ""
        )
        assert [each["total"] for each in moneh(f"bill {terms} --format json", GAP).json["statements"]] == [
            option["total"]
        ]


def test_the_yearly_saving_allows_for_gaps(moneh, tmp_path):
    (tmp_path / "plan.yaml").write_text("name: half\ndiscounts: [{kind: percent, percent: 50}]\n")
    (tmp_path / "day.csv").write_text("start,kwh\n" + "".join(f"2026-01-04 {hour}:00,10\n" for hour in range(12)))
    (comparison,) = moneh("compare --format json --plan", tmp_path / "plan.yaml", tmp_path / "day.csv").json[
        "comparisons"
    ]
    assert (comparison["coverage_percent"], comparison["options"][0]["name"]) == ("50.0", "half")
    # Half of 65.41 NIS is 32.71, or 38.60 with VAT, in half a day
    assert comparison["options"][0]["saving"] == "38.60"
    assert abs(Decimal(comparison["options"][0]["yearly_saving"]) - Decimal("38.60") * 2 * 365) < 2
