table: standard-106l
title: How often a battery may be cycled
from: 2023-10-30
decision: decision 67306
origin: book
unit: cycles
values:
  yearly-quota: 365
  yearly-most: 450
  daily-most: 2
