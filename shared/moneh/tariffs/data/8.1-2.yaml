table: 8.1-2
title: Normative system charges in the distribution market
from: 2025-01-01
decision: decision 69305
origin: book
unit: kWh/kW/month
values:
  own-use: {unit: "%", solar: 0, wind: 0, gas: 2}
  storage:
    losses: {value: 13, unit: "%"}
    own-use: {value: 1.1, unit: kW/MWh}
    hours: {value: 10, unit: hours}
  output:
    1: 81.3
    2: 86.7
    3: 124.0
    4: 163.2
    5: 191.1
    6: 194.3
    7: 200.4
    8: 186.6
    9: 156.5
    10: 118.7
    11: 91.1
    12: 76.1
