# The out-of-merit tariff is a temporary provision, until 2029-07-31.
table: 6.5-10a
title: Caps on out-of-merit and make-whole payments
from: 2025-07-01
due: 2029-08-01
decision: decision 70502
origin: book
unit: "%"
values:
  gas-premium: {day-ahead: 40, real-time: 60}
  heating-values: {value: 1.11, unit: factor, label: "Between the higher and the lower heating value"}
  heat: {value: 47.183, unit: MMBTU/ton}
  hours-per-start: {value: 10, unit: equivalent hours}
  eshkol-steam-hour: {value: 5000, unit: NIS, label: "An equivalent operating hour of a steam unit at Eshkol"}
  gas-per-start:
    unit: MMBTU
    f-or-h: {cold: 2553, warm: 1277, label: "Combined cycle of class F or H"}
    e-or-open: {cold: 380, warm: 127, label: "Combined cycle of class E, or an open cycle"}
  variable-availability:
    gas: {value: 1.4, unit: factor}
    availability-share: 20
