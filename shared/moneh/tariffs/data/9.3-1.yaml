table: 9.3-1
title: Smart consumption
from: 2024-02-01
decision: decision 66103
origin: book
unit: agorot/kWh
values:
  smart-aggregator: {value: 484, label: Joined through an aggregator}
  smart-utility: {value: 398, label: Joined through the utility}
