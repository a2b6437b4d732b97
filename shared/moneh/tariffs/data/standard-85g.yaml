table: standard-85g
title: Tolerance on a battery's availability
from: 2023-10-30
decision: decision 67306
origin: book
unit: "%"
values:
  tolerance: 2.5
  first-year-tolerance: 5
