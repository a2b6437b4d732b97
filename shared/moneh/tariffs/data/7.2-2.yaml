table: 7.2-2
title: Network rates for a nearby high-voltage consumer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 0.61
  loss-factor: {value: 100.91, unit: "%"}
  capacity: {value: 18.27, unit: NIS/kVA/year}
