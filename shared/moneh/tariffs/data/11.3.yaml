table: "11.3"
title: Payment for saving fuel by cogeneration
from: 2019-03-06
decision: decision 55510
origin: book
unit: "%"
values:
  reference-heat: {value: 87, label: Efficiency of an efficient steam boiler}
  reference-electricity: {value: 51.85, label: Efficiency of an efficient generating unit}
---
table: "11.3"
from: 2019-03-06
due: 2020-05-01
decision: decision 55510
origin: book
unit: agorot/kWh
values:
  pollution-cost:
    label: Pollution cost of an efficient gas-fired combined cycle
    total: 5.28
    co2: 4.76
    particulates: 0.14
    sox: 0.02
    nox: 0.36
