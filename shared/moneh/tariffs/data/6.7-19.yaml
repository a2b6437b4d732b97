table: 6.7-19
title: Purchases by solar with storage
from: 2020-07-13
decision: decision 58401
origin: book
unit: factor
values:
  efficiency: {value: 87, unit: "%"}
  excess: 3
