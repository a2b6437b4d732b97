import pytest

from moneh.clock import moment_at, stamp
from moneh.errors import InputError
from moneh.events.suppliers import year_span
from moneh.files.profile import read_profile
from moneh.files.text import File

YEAR = year_span(2026)
INSTANTS = range(YEAR.start, YEAR.end, 30)
WEIGHTS = [index % 7 + 1 for index in range(len(INSTANTS))]
ZONED = [f"{stamp(instant)},0.00{weight}" for instant, weight in zip(INSTANTS, WEIGHTS, strict=True)]
ON_THE_WALL = [f"{moment_at(at):%d/%m/%Y;%H:%M};0,{weight}%" for at, weight in zip(INSTANTS, WEIGHTS, strict=True)]


def read(header, rows):
    return read_profile(File("profile.csv", "\n".join([header, *rows]).encode()))


@pytest.mark.parametrize(
    ("header", "rows"),
    [("start,weight", ZONED), ("תאריך;שעה;אחוז", ON_THE_WALL), ("date;time;share", ON_THE_WALL[::-1])],
)
def test_the_ratios_are_kept_across_both_changes_of_the_clock(header, rows):
    assert read(header, rows) == (2026, [weight * 10**8 for weight in WEIGHTS])


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        (ZONED[1:], "lacks 0.5 h: 2026-01-01T00:00"),
        ([*ZONED, ZONED[0]], "line 17522: .* already has a row"),
        ([*ZONED, "2027-01-01 00:00,1"], "line 17522: .* not the start of a half hour of 2026"),
        (["2026-01-01 00:15,1"], "not the start of a half hour"),
        (["2026-01-01 00:00,-1"], "line 2: '-1' is not a weight"),
        (["2026-01-01 00:00,"], "is not a weight"),
    ],
)
def test_a_bad_profile_is_refused(rows, reason):
    with pytest.raises(InputError, match=reason):
        read("start,weight", rows)
