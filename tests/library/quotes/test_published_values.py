import pytest


@pytest.mark.parametrize(
    ("words", "value"),
    [
        ("pillar-connection --connection 3x25", "9445.20"),  # 1063.66 + 3488.81 + 282.49 x 1 x 17.32
        ("solar-tariff --existing-kw 0 --added-kw 150 --requested-on 2026-03-01", "37.40"),
        ("storage-connection --solar-mw 100 --storage-mw 100", "166.67"),  # (80 + 70) / 0.9
        ("basic-meter-month --kwh 600 --from 2026-01-15 --to 2026-03-15 --month 2026-02", "280.000"),  # 600 / 60 x 28
        ("breach --row 1 --days 12", "104.64"),
    ],
)
def test_the_command_gives_the_worked_values(moneh, words, value):
    quote = moneh(f"quote {words} --prices-on 2026-03-01 --format json").json
    assert (quote["value"], bool(quote["steps"]), bool(quote["source"])) == (value, True, True)
