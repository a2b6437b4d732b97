"""The first-in, first-out queue of charged energy: table 6.5-14."""

from collections import deque
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from moneh.rules.storage.half_hours import PRICE_UNITS


class Lot(NamedTuple):
    """What is left of one half hour's charge, as the import meter measured it."""

    start: int
    wh: Fraction
    price: int | None
    is_estimate: bool = False

    @property
    def cost_nis(self) -> Fraction:
        """Nothing, while the price is missing."""
        return self.wh * (self.price or 0) / PRICE_UNITS


def draw(queue: deque[Lot], wanted_wh: Fraction) -> list[Lot]:
    """Take energy from the oldest lots. They add up to less than was wanted only if the queue runs empty."""
    drawn = []
    while wanted_wh and queue:
        lot = queue.popleft()
        if lot.wh > wanted_wh:
            queue.appendleft(lot._replace(wh=lot.wh - wanted_wh))
            lot = lot._replace(wh=wanted_wh)
        drawn.append(lot)
        wanted_wh -= lot.wh
    return drawn


def energy_wh(lots: Iterable[Lot]) -> Fraction:
    return sum((lot.wh for lot in lots), Fraction(0))
