table: standard-53
title: Ending a private deal with a customer who has a basic meter
from: 2024-07-01
decision: decision 68807
origin: book
values:
  early-exit: {value: 6, unit: months, label: A shorter deal is settled at the household tariff}
