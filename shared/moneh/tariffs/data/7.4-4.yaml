table: 7.4-4
title: Network rates for a distant low-voltage bulk consumer
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  energy: 8.41
  loss-factor: {value: 103.56, unit: "%"}
  capacity: {value: 4.46, unit: NIS/kVA/year}
