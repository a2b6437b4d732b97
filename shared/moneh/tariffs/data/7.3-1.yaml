table: 7.3-1
title: Network rates for a nearby medium-voltage consumer of a high-voltage producer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 3.37
  loss-factor: {value: 102.09, unit: "%"}
  capacity: {value: 25.04, unit: NIS/kVA/year}
