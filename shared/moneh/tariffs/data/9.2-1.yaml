# The book's legend swaps P0 and P1; its ten printed prices do not. It dates its last update 2025-07-01, and Noga's
# leaflet of April 2025 prints the same values as in force from 2025-03-01.
table: 9.2-1
title: Voluntary shedding, the two prices that are weighed
from: 2025-03-01
decision: decision 66103
origin: book
unit: agorot/kWh
values:
  low: {value: 140, label: P0}
  high: {value: 1000, label: P1}
