from collections import deque
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from moneh.rules.storage.queue import Lot, draw, energy_wh

STEPS = st.lists(st.tuples(st.booleans(), st.integers(1, 40), st.integers(-5, 5)), max_size=30)


@given(STEPS)
def test_the_queue_conserves_energy_and_money_and_agrees_with_single_units(steps):
    queue, units, charged, drawn = deque(), [], [], []
    for start, (is_charge, wh, price) in enumerate(steps):
        if is_charge:
            charged.append(Lot(start, Fraction(wh), price))
            queue.append(charged[-1])
            units += [price] * wh * 7
        else:
            lots = draw(queue, Fraction(wh * 8, 7))
            taken, units = units[: wh * 8], units[wh * 8 :]
            assert energy_wh(lots) * 7 == len(taken)
            assert sum(lot.wh * lot.price for lot in lots) * 7 == sum(taken)
            drawn += lots
        assert energy_wh(charged) == energy_wh([*drawn, *queue])
        assert sum(lot.cost_nis for lot in charged) == sum(lot.cost_nis for lot in [*drawn, *queue])
