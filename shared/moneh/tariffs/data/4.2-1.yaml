# Rows 5 and 8 (13.2 kV) have no tariff yet. The prices per km of rows 6 and 7 stand one row too low in our copy of the book.
table: 4.2-1
title: Connection at medium voltage
from: 2025-07-01
due: 2026-07-01
decision: decision 67802
origin: book
unit: NIS
values:
  1: {value: 129792, label: First connection at medium voltage}
  2: {value: 70.44, unit: NIS/kVA, label: Enlargement at medium voltage}
  3:
    label: Second feed from a shared 33 kV overhead line
    size: {value: 70.44, unit: NIS/kVA}
    line: {value: 51.27, unit: NIS/kVA/km}
  4:
    label: Second feed from a shared 22 kV line
    size: {value: 70.44, unit: NIS/kVA}
    line: {value: 85.38, unit: NIS/kVA/km}
  6:
    label: Second feed from an exclusive 33 kV overhead line
    size: {value: 70.44, unit: NIS/kVA}
    line: {value: 615296, unit: NIS/km}
  7:
    label: Second feed from an exclusive 22 kV line
    size: {value: 70.44, unit: NIS/kVA}
    line: {value: 683011, unit: NIS/km}
  9: {value: 3018.52, label: Test of a switchboard and one transformer}
  10: {value: 971.83, label: Test of each further transformer}
  11: {value: 3887.34, label: "Protection tests and breaker calibration, with the installation's test"}
  12: {value: 5831.01, label: "Protection tests and breaker calibration, on another date"}
  13: {value: 1360.57, label: "Low-voltage tests, where the utility has to make them"}
  14: {value: 1943.67, label: "Tests against disturbances (large motors, harmonics), on another date"}
  15: {value: 25933.38, label: "Review of a request to connect a plant, or a voluntary feasibility survey"}
  16: {value: 10631.90, label: Test of a plant for its operating permit}
  17: {value: 4888.23, label: Repeated permit or synchronisation test of a plant}
  18: {value: 13198.22, label: Synchronisation test of a plant}
  19: {value: 19.57, unit: NIS/kVA, label: "Commitment to connect a split plant, or capacity left unused"}
  20: {value: 12138.28, label: Request to increase generating capacity}
