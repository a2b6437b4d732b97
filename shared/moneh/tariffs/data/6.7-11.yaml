table: 6.7-11
title: Biogas from anaerobic digestion
from: 2011-07-25
decision: decision 34402
origin: book
unit: agorot/kWh
values:
  formula:
    base: 64.00
    shares: {unit: share, cpi: 0.50, usd: 0.25, eur: 0.25, interest: 0.21}
    usd: {value: 3.78, unit: NIS}
    eur: {value: 4.99, unit: NIS}
    interest: {value: 6.57, unit: "%"}
---
table: 6.7-11
from: 2015-11-25
decision: decision 1012 of meeting 479
origin: book
unit: agorot/kWh
values:
  2015-tender: {initial: 54.00, rate: 54.00, label: "Waste tender of 2015"}
---
table: 6.7-11
from: 2025-09-28
decision: decision 72401
origin: book
unit: months
values:
  delay:
    general: 46.5
    border: 53.5
    divisor: 200
