table: 5.8-1
title: Net-metering balancing and backup
from: 2026-01-01
due: 2027-01-01
decision: decision 53807
origin: book
unit: agorot/kWh
values:
  balancing: 1.80
  backup: 3.58
  backup-early-applicant: {value: 0.00, label: Applied by 2018-03-22}
---
table: 5.8-1
from: 2012-12-25
decision: the net-metering decision of 2012
origin: book
values:
  credit-life: {value: 24, unit: months}
