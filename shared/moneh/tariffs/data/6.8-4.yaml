table: 6.8-4
title: Energy from pumped storage
from: 2009-11-08
decision: decision 27902
origin: book
unit: agorot/kWh
values:
  variable-cost: {value: 0.4, label: "At the prices of September 2009"}
  efficiency: {value: 76, unit: "%"}
