table: 5.3-2
title: Flat rates for the East Jerusalem company's customers
from: 2025-07-01
due: 2026-07-01
decision: decision 70402
origin: book
unit: agorot/kWh
values:
  household-east-jerusalem: {energy: 55.49, capacity: {value: 3.54, unit: NIS/kVA/year}}
  general-east-jerusalem: {energy: 55.49, capacity: {value: 3.54, unit: NIS/kVA/year}}
  street-lighting-east-jerusalem: {energy: 55.49, capacity: {value: 3.54, unit: NIS/kVA/year}}
