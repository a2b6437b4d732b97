# `initial` is the rate in the tariff approval, and `rate` is that rate as the book indexes it for a year.
table: 6.7-25
title: The daily price floor on the transmission network
from: 2022-09-14
decision: decision 63801
origin: book
unit: agorot/kWh
values:
  tender-1: {initial: 11.70, label: "Price-floor tender 1"}
---
table: 6.7-25
from: 2026-01-01
due: 2027-01-01
decision: decision 63801
origin: book
unit: agorot/kWh
values:
  tender-1: {rate: 12.87, label: "Price-floor tender 1"}
