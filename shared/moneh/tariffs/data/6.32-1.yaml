table: 6.32-1
title: The uniform supplement of a supplier without plants
from: 2022-08-30
decision: decision 63704
origin: book
values:
  alpha: {value: 30, unit: "%", label: The share of the cost that is spread over all hours}
