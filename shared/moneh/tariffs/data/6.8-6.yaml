# The other services are included in the availability tariff, or not yet priced.
table: 6.8-6
title: Highest price of ancillary services from pumped storage
from: 2009-11-08
decision: decision 27902
origin: book
unit: "%"
values:
  spinning-in-air: {value: 0.9, label: "Of the energy tariff, on the highest generating power"}
