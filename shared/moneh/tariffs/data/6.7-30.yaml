table: 6.7-30
title: Injection above the distributor's answer
from: 2025-07-01
decision: decision 70104
origin: book
unit: "%"
values:
  over-injection: {value: 150, label: Of the plant's rate}
