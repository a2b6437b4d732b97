# `initial` is the rate in the tariff approval, and `rate` is that rate as the book indexes it for a year.
table: 6.7-7
title: Solar plants above 50 kW on the distribution network
from: 2009-12-28
decision: decision 28402
origin: book
unit: agorot/kWh
values:
  2010: {initial: 149.00, label: "2010, quota 0-50 MW"}
  2011-first: {initial: 143.79, label: "2011, quota 0-50 MW"}
  2011-second: {initial: 136.60, label: "2011, quota 51-115 MW"}
  2011-third: {initial: 129.77, label: "2011, quota 116-200 MW"}
---
table: 6.7-7
from: 2026-01-01
due: 2027-01-01
decision: decision 28402
origin: book
unit: agorot/kWh
values:
  2010: {rate: 190.91, label: "2010, quota 0-50 MW"}
  2011-first: {rate: 179.61, label: "2011, quota 0-50 MW"}
  2011-second: {rate: 170.63, label: "2011, quota 51-115 MW"}
  2011-third: {rate: 162.10, label: "2011, quota 116-200 MW"}
---
table: 6.7-7
from: 2011-12-13
decision: decision 35602
origin: book
unit: agorot/kWh
values:
  2012-first: {initial: 102.46, label: "2012, quota 116-200 MW"}
  2012-second: {initial: 96.31, label: "2012, quota 201-257 MW"}
---
table: 6.7-7
from: 2026-01-01
due: 2027-01-01
decision: decision 35602
origin: book
unit: agorot/kWh
values:
  2012-first: {rate: 124.80, label: "2012, quota 116-200 MW"}
  2012-second: {rate: 117.31, label: "2012, quota 201-257 MW"}
---
table: 6.7-7
from: 2013-03-04
decision: decision 39603
origin: book
unit: agorot/kWh
values:
  2013: {initial: 57.20, label: "2013, quota 258-270 MW"}
  2014: {initial: 53.53, label: "2014, quota 270-300 MW"}
---
table: 6.7-7
from: 2026-01-01
due: 2027-01-01
decision: decision 39603
origin: book
unit: agorot/kWh
values:
  2013: {rate: 68.55, label: "2013, quota 258-270 MW"}
  2014: {rate: 63.07, label: "2014, quota 270-300 MW"}
---
table: 6.7-7
from: 2011-08-08
decision: decision 36481
origin: book
unit: agorot/kWh
values:
  2011-land: {initial: 102.50, label: "Land tender, 2011"}
  2012-land: {initial: 102.66, label: "Land tender, 2012"}
---
table: 6.7-7
from: 2026-01-01
due: 2027-01-01
decision: decision 36481
origin: book
unit: agorot/kWh
values:
  2011-land: {rate: 125.21, label: "Land tender, 2011"}
  2012-land: {rate: 125.04, label: "Land tender, 2012"}
