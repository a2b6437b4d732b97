# Each key under `up-to-mw` is the upper edge of a band of installed power. Prices are those of September 2018.
table: 6.5-4
title: Highest yearly capacity tariff of a gas plant on the distribution grid
from: 2026-01-01
due: 2027-01-01
decision: decision 72803
origin: book
unit: NIS/kW/year
values:
  up-to-mw: {1: 291.10, 2: 269.80, 3: 241.40, 4: 216.55, 5: 191.70, 6: 183.18}
  guarantee: {value: 50, unit: NIS/kW}
  binding: {value: 48, unit: months, label: "From the distributor's answer to synchronisation"}
  latest: {value: 60, unit: months, label: "When all of the guarantee is forfeited"}
  waiver: {value: 15, unit: "%", label: "Kept from the guarantee of power waived by 2026-01-22"}
