"""1,000 meter-years of quarter hours to priced monthly lines, against PySAM's Utilityrate5.

PySAM's year starts on the first of five working days, and has no holidays or clock changes. So the year is 2023, which
began on a Sunday, at the prices of January 2026, and the meters use nothing where the two calendars differ.
"""

import time
from datetime import date
from typing import Any

import numpy as np
from PySAM import Utilityrate5

from moneh.calendar import CLUSTERS, Band, Cluster, Season, cluster_at, season_of
from moneh.clock import Span, moment_at
from moneh.rules.retail.energy import rate_fleet
from moneh.tariffs import Pricing

METERS = 1000
YEAR = Span(date(2023, 1, 1), date(2023, 12, 31))
PRICES_ON = date(2026, 1, 1)


def measure() -> dict[str, float]:
    moments = [moment_at(instant) for instant in range(YEAR.start, YEAR.end, 15)]
    slots = np.array([(at.date() - YEAR.first).days * 96 + at.hour * 4 + at.minute // 15 for at in moments])
    shared = [
        not at.fold and cluster_at(YEAR.start + 15 * index) == _weekly(at.month, at.hour, at.weekday() in (4, 5))
        for index, at in enumerate(moments)
    ]
    wh = np.random.default_rng(0).integers(0, 1500, (METERS, len(moments)), np.int32) * np.array(shared, np.int32)
    ours = []
    for _ in range(5):
        started = time.perf_counter()
        rated = rate_fleet(wh, YEAR, 15, "taoz-lv", Pricing(prices_on=PRICES_ON))
        ours.append(time.perf_counter() - started)
    months = [bucket.span.first.month - 1 for bucket in rated.buckets]
    model, theirs = _model(), 0.0
    for meter in range(METERS):
        model.Load.load = (np.bincount(slots, wh[meter], 365 * 96) * 4 / 1000).tolist()
        started = time.perf_counter()
        model.execute(0)
        theirs += time.perf_counter() - started
        difference = (
            np.bincount(months, rated.agorot[meter]) / 100 - model.Outputs.year1_monthly_ec_charge_without_system
        )
        if np.abs(difference).max() > 0.0101:  # two lines a month, each rounded to the agora
            raise RuntimeError(f"meter {meter}: the monthly totals differ by {difference}")
    median = float(np.median(ours))
    return {
        "fleet_vs_pysam": theirs / median,
        "fleet_us_per_meter_year": median / METERS * 1e6,
        "pysam_us_per_meter_year": theirs / METERS * 1e6,
    }


def _weekly(month: int, hour: int, is_weekend: bool) -> Cluster:
    season = season_of(date(2023, month, 1))
    is_peak = 17 <= hour < (23 if season is Season.SUMMER else 22) and (season is Season.WINTER or not is_weekend)
    return Cluster(season, Band.PEAK if is_peak else Band.OFF_PEAK)


def _model() -> Any:
    def schedule(is_weekend: bool) -> list[list[int]]:
        return [[CLUSTERS.index(_weekly(month, hour, is_weekend)) + 1 for hour in range(24)] for month in range(1, 13)]

    rates = [Pricing().value("5.2-1", f"taoz-lv.{season}.{band}", PRICES_ON).value for season, band in CLUSTERS]
    model = Utilityrate5.new()
    model.assign(
        {
            "Lifetime": {"analysis_period": 1, "inflation_rate": 0, "system_use_lifetime_output": 0},
            "SystemOutput": {"gen": [0] * (365 * 96), "degradation": [0]},
            "ElectricityRates": {
                "ur_ec_sched_weekday": schedule(False),
                "ur_ec_sched_weekend": schedule(True),
                "ur_ec_tou_mat": [[period, 1, 1e38, 0, float(rate) / 100, 0] for period, rate in enumerate(rates, 1)],
            },
        }
    )
    return model
