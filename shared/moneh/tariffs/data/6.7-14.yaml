# `initial` is the rate in the tariff approval, and `rate` is that rate as the book indexes it for a year.
# The book does not date decisions 58805 and 61801, so their rows start at the next meeting that it dates.
table: 6.7-14
title: Solar tenders on the distribution network
from: 2017-03-20
decision: decision 1145 of meeting 514
origin: book
unit: agorot/kWh
values:
  ground-1: {initial: 19.90, label: "Tender 1"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 1145 of meeting 514
origin: book
unit: agorot/kWh
values:
  ground-1: {rate: 23.80, label: "Tender 1"}
---
table: 6.7-14
from: 2017-12-25
decision: decision 1218 of meeting 533
origin: book
unit: agorot/kWh
values:
  ground-2: {initial: 19.78, label: "Tender 2"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 1218 of meeting 533
origin: book
unit: agorot/kWh
values:
  ground-2: {rate: 23.47, label: "Tender 2"}
---
table: 6.7-14
from: 2019-04-01
decision: decision 1343 of meeting 556
origin: book
unit: agorot/kWh
values:
  ground-3: {initial: 18.18, label: "Tender 3"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 1343 of meeting 556
origin: book
unit: agorot/kWh
values:
  ground-3: {rate: 21.44, label: "Tender 3"}
---
table: 6.7-14
from: 2019-11-18
decision: decision 56808
origin: book
unit: agorot/kWh
values:
  ground-4: {initial: 17.98, label: "Tender 4"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 56808
origin: book
unit: agorot/kWh
values:
  ground-4: {rate: 21.08, label: "Tender 4"}
---
table: 6.7-14
from: 2019-05-13
decision: decision 1356 of meeting 558
origin: book
unit: agorot/kWh
values:
  roofs-1: {initial: 23.33, label: "Roof tender 1"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 1356 of meeting 558
origin: book
unit: agorot/kWh
values:
  roofs-1: {rate: 27.38, label: "Roof tender 1"}
---
table: 6.7-14
from: 2019-11-18
decision: decision 56807
origin: book
unit: agorot/kWh
values:
  roofs-2: {initial: 23.07, label: "Roof tender 2"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 56807
origin: book
unit: agorot/kWh
values:
  roofs-2: {rate: 27.05, label: "Roof tender 2"}
---
table: 6.7-14
from: 2019-12-23
decision: decision 58804
origin: book
unit: agorot/kWh
values:
  roofs-3: {initial: 18.18, label: "Roof tender 3"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 58804
origin: book
unit: agorot/kWh
values:
  roofs-3: {rate: 21.46, label: "Roof tender 3"}
---
table: 6.7-14
from: 2019-12-23
decision: decision 57204
origin: book
unit: agorot/kWh
values:
  roofs-outside-quota: {initial: 22.61, label: "Roofs and reservoirs outside a winning quota"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 57204
origin: book
unit: agorot/kWh
values:
  roofs-outside-quota: {rate: 26.51, label: "Roofs and reservoirs outside a winning quota"}
---
table: 6.7-14
from: 2019-12-23
decision: decision 57210
origin: book
unit: agorot/kWh
values:
  ground-outside-quota: {initial: 17.62, label: "Ground plants outside a winning quota"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 57210
origin: book
unit: agorot/kWh
values:
  ground-outside-quota: {rate: 20.66, label: "Ground plants outside a winning quota"}
---
table: 6.7-14
from: 2020-07-13
decision: decision 58401
origin: book
unit: agorot/kWh
values:
  storage-1: {initial: 19.90, label: "Solar with storage, tender 1"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 58401
origin: book
unit: agorot/kWh
values:
  storage-1: {rate: 23.50, label: "Solar with storage, tender 1"}
---
table: 6.7-14
from: 2020-12-27
decision: decision 58805
origin: book
unit: agorot/kWh
values:
  storage-2: {initial: 17.45, label: "Solar with storage, tender 2"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 58805
origin: book
unit: agorot/kWh
values:
  storage-2: {rate: 20.58, label: "Solar with storage, tender 2"}
---
table: 6.7-14
from: 2021-12-13
decision: decision 61801
origin: book
unit: agorot/kWh
values:
  dual-use-1: {initial: 17.05, label: "Dual-use tender 1"}
---
table: 6.7-14
from: 2026-01-01
due: 2027-01-01
decision: decision 61801
origin: book
unit: agorot/kWh
values:
  dual-use-1: {rate: 19.68, label: "Dual-use tender 1"}
