# Looked up by the day of the connection request.
table: 6.7-5a
title: Fast-payback and indexed tracks for small roofs
from: 2025-05-14
decision: decision 71004
origin: book
unit: agorot/kWh
values:
  small-up-to: {value: 15, unit: kW}
  fast-payback:
    up-to: {value: 30, unit: kW}
    years: {value: 5, unit: years}
    early: 60.00
    late: 39.00
    late-blended: {value: 38.07, label: "From the sixth year, for the first 15 kW of a larger plant"}
    rest: 39.36
  indexed: 38.70
---
table: 6.7-5a
from: 2026-01-01
due: 2027-01-01
decision: decision 71004
origin: book
unit: agorot/kWh
values:
  fast-payback.rest: 37.31
