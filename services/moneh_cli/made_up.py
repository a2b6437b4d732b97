"""Made-up load, the same for the same seed."""

from collections.abc import Sequence

import numpy as np

from moneh.clock import Span, moment_at
from moneh.series import Series

HOME_KW = (*[0.4] * 6, 0.9, 1.1, *[0.6] * 8, 1.0, 1.6, 2.0, 2.1, 1.9, 1.5, 1.0, 0.6)
BAKERY_KW = (*[6] * 3, *[38] * 5, *[24] * 8, *[14] * 4, *[6] * 4)


def made_up_load(span: Span, kw_by_hour: Sequence[float], seed: int, minutes: int = 15, noise: float = 0.2) -> Series:
    """Watt-hours around a daily shape, which gives the power in each hour of the wall clock."""
    kw = np.repeat([kw_by_hour[moment_at(hour).hour] for hour in range(span.start, span.end, 60)], 60 // minutes)
    wh = kw * np.random.default_rng(seed).uniform(1 - noise, 1 + noise, len(kw)) * 1000 * minutes / 60
    return Series(span.start, minutes, np.rint(wh).astype(np.int64), np.ones(len(wh), np.bool_))
