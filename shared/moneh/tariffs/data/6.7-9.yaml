# `initial` is the rate in the tariff approval, and `rate` is that rate as the book indexes it for a year.
table: 6.7-9
title: Solar plants on the transmission network
from: 2012-10-15
decision: decision 38501
origin: book
unit: agorot/kWh
values:
  2013: {initial: 66.30, label: "2013, quota 0-200 MW"}
  2014: {initial: 60.93, label: "2014, quota 0-200 MW"}
---
table: 6.7-9
from: 2026-01-01
due: 2027-01-01
decision: decision 38501
origin: book
unit: agorot/kWh
values:
  2013: {rate: 79.08, label: "2013, quota 0-200 MW"}
  2014: {rate: 71.78, label: "2014, quota 0-200 MW"}
---
table: 6.7-9
from: 2015-10-14
decision: decision 47601
origin: book
unit: agorot/kWh
values:
  2016-land: {initial: 31.90, label: "Land tender, 2016"}
---
table: 6.7-9
from: 2026-01-01
due: 2027-01-01
decision: decision 47601
origin: book
unit: agorot/kWh
values:
  2016-land: {rate: 37.70, label: "Land tender, 2016"}
---
table: 6.7-9
from: 2015-10-26
decision: decision 47705
origin: book
unit: agorot/kWh
values:
  2016-converted: {initial: 40.30, label: "Converted from solar thermal, 2016"}
  2017-converted-first: {initial: 39.05, label: "Converted, 2017, quota 0-60 MW"}
  2017-converted-second: {initial: 34.30, label: "Converted, 2017, quota 61-180 MW"}
---
table: 6.7-9
from: 2026-01-01
due: 2027-01-01
decision: decision 47705
origin: book
unit: agorot/kWh
values:
  2016-converted: {rate: 47.96, label: "Converted from solar thermal, 2016"}
  2017-converted-first: {rate: 46.47, label: "Converted, 2017, quota 0-60 MW"}
  2017-converted-second: {rate: 41.02, label: "Converted, 2017, quota 61-180 MW"}
