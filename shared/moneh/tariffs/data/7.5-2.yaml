table: 7.5-2
title: Network rates for a nearby low-voltage consumer of a low-voltage producer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 4.79
  loss-factor: {value: 101.60, unit: "%"}
  capacity: {value: 5.19, unit: NIS/kVA/year}
