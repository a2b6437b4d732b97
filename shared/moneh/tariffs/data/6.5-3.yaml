table: 6.5-3
title: Cold start of an open-cycle gas unit
from: 2008-12-02
decision: decision 24102
origin: book
unit: MMBTU
values:
  gas: 759
  reference-size: {value: 98.8, unit: MW}
  other-costs: {value: 300, unit: USD}
  growth: {value: 1.02, unit: factor}
