table: 7.4-2
title: Network rates for a distant medium-voltage bulk consumer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 2.53
  loss-factor: {value: 101.22, unit: "%"}
  capacity: {value: 17.17, unit: NIS/kVA/year}
