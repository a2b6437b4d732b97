table: vat
title: Value added tax
from: 2015-10-01
decision: as publicly quoted
origin: secondary
unit: "%"
values:
  standard: 17
---
table: vat
from: 2025-01-01
decision: as publicly quoted
origin: secondary
unit: "%"
values:
  standard: 18
