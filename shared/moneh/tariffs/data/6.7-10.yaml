# `reduction` is DISC, by the tariff's years. It is looked up by the day of the approval, and none is set from its `due`.
table: 6.7-10
title: Wind farms above 50 kW
from: 2015-02-23
decision: decision 45402
origin: book
unit: agorot/kWh
values:
  base:
    mv: {first-quota: 50.60, later: 46.80}
    hv: {first-quota: 53.90, later: 49.90}
  formula:
    shares: {unit: share, cpi: 0.20, usd: 0.15, eur: 0.15, turbine-eur: 0.35, turbine-usd: 0.15, interest: 0.29}
    usd: {value: 3.75, unit: NIS}
    eur: {value: 4.97, unit: NIS}
    turbine: {value: 1.1, unit: EUR/W}
    interest: {value: 6.12, unit: "%"}
  yield-factor: {value: 0.954, unit: factor, label: C0}
  losses: {value: 0.0127, unit: share, label: C1}
  reduction:
    unit: factor
    general: {20: 1}
    border: {20: 1}
---
table: 6.7-10
from: 2023-01-01
decision: decision 65107
origin: book
unit: factor
values:
  reduction:
    general: {20: 0.95, 15: 0.97}
    border: {20: 0.95, 15: 0.97}
---
table: 6.7-10
from: 2024-10-01
due: 2025-04-01
decision: decision 69603
origin: book
unit: factor
values:
  reduction:
    general: {20: 0.90, 15: 0.93}
---
table: 6.7-10
from: 2025-05-01
due: 2025-12-15
decision: decision 72401
origin: book
unit: factor
values:
  reduction:
    border: {20: 0.90, 15: 0.93}
