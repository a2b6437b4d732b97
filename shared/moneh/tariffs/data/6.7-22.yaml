table: 6.7-22
title: Purchases by solar with storage from a state tender
from: 2020-01-27
decision: decision 57302
origin: book
unit: factor
values:
  efficiency: {value: 87, unit: "%"}
  excess: 3
