table: 6.7-15
title: The default rate for solar at a place of consumption
from: 2018-03-22
decision: decision 53809
origin: book
unit: agorot/kWh
values:
  2018: {initial: 16.00, label: "Joined from 2018"}
