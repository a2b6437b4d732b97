# Keys are the table's rows. Rows 5 to 7 and 9 to 16 print no figure: they point to the producer's own approval.
# `per-point` is what each percentage point of change in the risk-free yield adds.
# Dates in keys are the first day of a tariff approval to which the value applies.
table: 6.5-1a
title: Availability tariffs on the transmission grid
from: 2026-01-01
decision: decisions 55801 to 70804
origin: book
unit: agorot/kW/h
values:
  high-demand: {value: 2, unit: factor, label: "Ah, in hours of high demand for availability"}
  1: {base: 5.53, per-point: 0.16, label: "Alon Tavor, combined cycle"}
  2:
    label: "Alon Tavor, flexible open cycle"
    share: {value: 91, unit: "%"}
    delay: {value: 0.1, unit: "% a month"}
    october-2018: 5.61
  3: {base: 3.22, per-point: 0.13, label: "Alon Tavor, diesel units"}
  4:
    label: "Units built under decision 55510"
    base: 4.05
    per-point: 0.17
    cross-term: 0.006
    approved:
      unit: factor
      2024-10-02: 0.9825
      2024-11-01: 0.965
      2024-12-01: 0.95
      2025-01-01: 0.93
      2025-02-01: 0.91
      2025-03-01: 0.89
      2025-04-01: 0.87
      2025-05-01: 0.85
  8: {base: 3.76, per-point: 0.12, label: "Ramat Hovav"}
  17: {base: 3.76, per-point: 0.12, label: "Ramat Hovav, gas turbine 1"}
  18: {base: 3.76, per-point: 0.12, label: "Ramat Hovav, gas turbine 2"}
  19: {base: 3.76, per-point: 0.12, label: "Ramat Hovav, gas turbines 3 to 5"}
  20: {base: 3.76, per-point: 0.12, label: "Ramat Hovav, gas turbine 6"}
  21: {base: 3.76, per-point: 0.12, label: "Ramat Hovav, gas turbine 7"}
  22: {base: 3.76, per-point: 0.12, label: "Ramat Hovav, gas turbines 8 and 9"}
  23: {base: 2.1, label: "Hagit, combined cycle 3, 4 and 7"}
  24: {base: 2.1, label: "Hagit, combined cycle 5, 6 and 8"}
  25: {base: 4.09, per-point: 0.27, label: "Eshkol, combined cycles"}
  26: {base: 1.57, label: "Eshkol, steam units, during their licence"}
  27: {base: 0.59, label: "Eshkol, steam units, after their licence and until 2026-12-31"}
  28:
    label: "Eshkol, the added combined cycle"
    share: {value: 90, unit: "%"}
    delay: {value: 0.1, unit: "% a month"}
  29:
    label: "Combined cycles under decision 70804"
    approved: {2025-03-24: 3.31, 2026-07-01: 3.18, 2027-01-01: 3.05}
    north-of-gush-dan: 0.5
    per-point: {value: 7, unit: "%"}
  30: {base: 1.75, label: "A generating plant that may assign an availability certificate"}
