table: 7.4-1
title: Network rates for a distant medium-voltage consumer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 4.06
  loss-factor: {value: 102.09, unit: "%"}
  capacity: {value: 25.04, unit: NIS/kVA/year}
