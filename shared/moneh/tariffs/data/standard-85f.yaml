table: standard-85f
title: Updating a battery's nominal capacity
from: 2023-10-30
decision: decision 67306
origin: book
unit: "%"
values:
  most-change: {value: 10, label: Of the capacity in the licence}
