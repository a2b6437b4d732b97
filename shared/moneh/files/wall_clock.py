"""Israel's wall clock to instants, across the hour that spring skips and the hour that autumn repeats."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache

import numpy as np

from moneh.clock import ISRAEL, minute_of
from moneh.series import Flags, Integers


@dataclass(frozen=True, slots=True, eq=False)
class Placed:
    """A skipped time is placed an hour later by the clock, and a repeated one in the first of its two hours."""

    instants: Integers
    skipped: Flags
    repeated: Flags


def place(minutes: Integers, zoned: Flags) -> Placed:
    hours, hour_of_row = np.unique(minutes // 60, return_inverse=True)
    first, second = np.array([_shifts(hour) for hour in hours.tolist()], np.int64)[hour_of_row].T * ~zoned
    return Placed(minutes + first, first > second, first < second)


@lru_cache(maxsize=65536)
def _shifts(wall_hour: int) -> tuple[int, int]:
    """What to add to a wall time to get its instant, by the offsets before and after any change of the clocks."""
    wall = datetime.fromtimestamp(wall_hour * 3600, UTC).replace(tzinfo=ISRAEL)
    return minute_of(wall) - wall_hour * 60, minute_of(wall.replace(fold=1)) - wall_hour * 60
