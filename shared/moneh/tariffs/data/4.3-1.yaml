# Row 6 has no tariff yet. Rows 7 to 13 are repealed.
table: 4.3-1
title: Connection through a meter pillar, and fees for low-voltage plants
from: 2026-01-01
due: 2026-07-01
decision: decision 70904
origin: book
unit: NIS
values:
  1: {label: One meter in a pillar, fixed: 1063.66, variable: {value: 282.49, unit: NIS/kVA}}
  2: {label: Two meters in a pillar, fixed: 1276.39, variable: {value: 174.53, unit: NIS/kVA}}
  3:
    label: An even number of meters in pillars
    fixed: 1276.39
    variable: {value: 174.53, unit: NIS/kVA}
    coincidence: {value: 0.95, unit: factor}
  4:
    label: An odd number of meters in pillars
    fixed: 1276.39
    variable: {value: 174.53, unit: NIS/kVA}
    coincidence: {value: 0.95, unit: factor}
    odd-meter: {value: 274.28, unit: NIS/kVA}
  5: {label: Enlargement in a pillar, fixed: 1063.66, variable: {value: 189.32, unit: NIS/kVA}}
  14: {value: 596.80, label: Request to connect a plant to the distribution grid}
  15: {value: 1099.85, label: "Test for an operating permit, up to 15 kW"}
  16: {value: 1344.26, label: "Test for an operating permit, 16 to 69.3 kW"}
  17: {value: 2810.73, label: "Test for an operating permit, 69.4 to 630 kW"}
  18: {value: 611.03, label: "Repeated permit or synchronisation test, up to 15 kW"}
  19: {value: 733.23, label: "Repeated permit or synchronisation test, 16 to 69.3 kW"}
  20: {value: 977.65, label: "Repeated permit or synchronisation test, 69.4 to 630 kW"}
  21: {value: 611.03, label: "Synchronisation test, up to 15 kW"}
  22: {value: 611.03, label: "Synchronisation test, 16 to 69.3 kW"}
  23: {value: 1466.47, label: "Synchronisation test, 69.4 to 630 kW"}
  24: {value: 518.30, unit: NIS/plant, label: Credit for each further solar plant tested on the same day}
  25: {value: 378.06, label: The distributor's visit to document a combined installation}
  26: {label: Instalments, interest-share: {value: 0.55, unit: factor}, most: {value: 36, unit: months}}
  plant-sizes: {label: Upper edges of rows 15 to 23, unit: kW, small: 15, medium: 69.3, large: 630}
