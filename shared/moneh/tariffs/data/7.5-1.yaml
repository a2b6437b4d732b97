table: 7.5-1
title: Network rates for a nearby low-voltage consumer of a medium-voltage producer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 10.71
  loss-factor: {value: 103.95, unit: "%"}
  capacity: {value: 5.19, unit: NIS/kVA/year}
