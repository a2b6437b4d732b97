# Row 6 is repealed.
table: 12.1-1
title: Payments for breaches of the standards
from: 2026-01-01
due: 2027-01-01
decision: decision 66003
origin: book
unit: NIS
values:
  1:
    label: Late written answer to a complaint or to a request to add a plant
    per-day: {value: 8.72, unit: NIS/day}
    cap: 10000
  2:
    label: Late voltage check
    per-day: {value: 8.72, unit: NIS/day}
  3:
    label: Late report on correcting a voltage deviation
    per-day: {value: 8.72, unit: NIS/day}
  4:
    label: Late arrival to repair a fuse
    per-case: 53.62
  5:
    label: "Late answer or coordination for a low-voltage connection, meter repair or smart meter"
    per-day: {value: 8.72, unit: NIS/day}
  7:
    label: Late completion of a low-voltage connection
    share-per-day: {value: 0.85, unit: "%"}
  8:
    label: Late test before energising at low voltage
    share-per-day: {value: 0.85, unit: "%"}
  9:
    label: Late energising at low voltage
    share-per-day: {value: 0.85, unit: "%"}
  10:
    label: Late completion of a fast low-voltage connection
    share-per-day: {value: 0.85, unit: "%"}
  11:
    label: Late answer or coordination for a medium-voltage connection
    per-day: {value: 8.72, unit: NIS/day}
  12:
    label: Late completion of a medium-voltage connection
    share-per-day: {value: 0.85, unit: "%"}
  13:
    label: Late test before energising at medium voltage
    share-per-day: {value: 0.85, unit: "%"}
  14:
    label: Late energising at medium voltage
    share-per-day: {value: 0.85, unit: "%"}
  15:
    label: A fault of the utility's wrongly blamed on the private installation
    per-case: 134.34
  16:
    label: No notice of a planned outage
    per-case: 67.17
  17:
    label: More than ten switching operations in one disturbance
    per-case: 163.24
  18:
    label: "Wrongful disconnection, or a wrong report of no access"
    per-case: 134.34
  19:
    label: First breach of the limits on skipped readings in a year
    credits: {value: 5, unit: factor}
  20:
    label: Repeated breach of the limits on skipped readings in a year
    credits: {value: 10, unit: factor}
  21:
    label: Late corrected bill
    per-day: {value: 8.72, unit: NIS/day}
  22:
    label: Late works at a customer's expense
    share-per-day: {value: 0.4, unit: "%"}
  23:
    label: Late feasibility survey
    per-day: {value: 2384.59, unit: NIS/day}
  24:
    label: "Late feasibility survey, by the connection tariff"
    share-per-day: {value: 0.2, unit: "%"}
    floor-per-day: {value: 4000, unit: NIS/day}
  25:
    label: Late connection survey
    per-day: {value: 5962.66, unit: NIS/day}
  26:
    label: "Late connection survey, by the connection tariff"
    share-per-day: {value: 0.5, unit: "%"}
    floor-per-day: {value: 5000, unit: NIS/day}
  27:
    label: Late start of the bulk tariff
    per-day: {value: 232.53, unit: NIS/day}
  28:
    label: Late meter test
    per-day: {value: 29.14, unit: NIS/day}
  29:
    label: Late end of supply at the consumer's request
    per-day: {value: 19.78, unit: NIS/day}
  30:
    label: "Late confirmation of registration, or of a move to the default supplier"
    per-day: {value: 46.58, unit: NIS/day}
  31:
    label: Late reconnection
    per-hour: {value: 134.34, unit: NIS/hour}
  32:
    label: Late answer at the call centre
    per-minute: {value: 0.30, unit: NIS/minute}
    allowed-wait: {value: 6, unit: minutes}
  33:
    label: Late bill or notice from the network provider
    per-day: {value: 9.73, unit: NIS/day}
