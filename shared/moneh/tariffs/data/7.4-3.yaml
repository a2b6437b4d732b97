table: 7.4-3
title: Network rates for a distant low-voltage consumer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 13.33
  loss-factor: {value: 105.23, unit: "%"}
  capacity: {value: 5.19, unit: NIS/kVA/year}
