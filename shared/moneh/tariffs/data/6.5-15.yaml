table: 6.5-15
title: Availability of grid storage
from: 2023-10-30
decision: decision 67306
origin: book
unit: factor
values:
  rating:
    coefficient: 0.2602
    exponent: 0.7028
    least: {value: 4, unit: hours}
  yield-weight: 0.06
---
table: 6.5-15
from: 2025-02-12
decision: decision 70501
origin: book
unit: agorot/kW
values:
  bid:
    1: {value: 1.8, label: "Shirat Dvora, north, 150 MW"}
    2: {value: 1.9, label: "Sde Amiel, north, 150 MW"}
    3: {value: 1.92, label: "Dror, north, 150 MW"}
    4: {value: 2.7, label: "Kokhav HaYarden, north, 70 MW"}
    5: {value: 2.4, label: "Halutziot, western Negev, 150 MW"}
    6: {value: 2.93, label: "Magen, western Negev, 150 MW"}
    7: {value: 3.36, label: "Beit Nir, western Negev, 110 MW"}
    8: {value: 3.51, label: "Melilot, western Negev, 150 MW"}
    9: {value: 1.89, label: "Neot Smadar, Arava, 150 MW"}
    10: {value: 3.43, label: "Be'er Ora, Arava, 150 MW"}
    11: {value: 3.83, label: "Neve Harif, Arava, 120 MW"}
