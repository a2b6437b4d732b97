from datetime import date

import pytest

from moneh.events.shedding import Track
from moneh.rules.shedding.price import price_of
from moneh.tariffs import Pricing
from tests.harness.shedding import called, parsed

DAY = date(2026, 6, 16)
# The first nine rows of tables 9.2-1 and 9.2-2 as printed: hours of notice, agorot, guaranteed hours.
ROWS = [(24, 312, 0), (8, 312, 0), (5, 312, 0), (4, 398, 40), (3, 484, 32), (2, 570, 10), (1, 656, 10), (0.5, 742, 8)]
ROWS += [(0, 914, 8)]


def priced(track, notice):
    price = price_of(Track(track), parsed(called(notice=notice)).notice_hours, DAY, Pricing())
    return price.agorot_per_kwh, price.guaranteed_hours


@pytest.mark.parametrize("row", range(len(ROWS)))
def test_a_band_includes_its_lower_edge_and_a_second_less_is_the_next(row):
    notice, *printed = ROWS[row]
    assert priced("voluntary", notice) == priced("voluntary", notice + 1 / 3600) == tuple(printed)
    if notice:
        assert priced("voluntary", notice - 1 / 3600) == ROWS[row + 1][1:]


@pytest.mark.parametrize("notice", [0, 4, 30])
def test_the_other_tracks_have_one_price_whatever_the_notice(notice):
    assert priced("commitment", notice) == (398, 60)
    assert priced("generator", notice) == (484, 32)
    assert priced("smart-aggregator", notice) == (484, 0)
    assert priced("smart-utility", notice) == (398, 0)


def test_notice_is_elapsed_time_across_a_clock_change():
    call = called("2026-03-27T04:00") | {"notified_at": "2026-03-27T00:00:00+02:00"}
    assert parsed(call).notice_hours == 3
