table: 6.7-24
title: Agrivoltaic pilots
from: 2026-01-01
due: 2027-01-01
decision: decision 62003
origin: book
unit: agorot/kWh
values:
  pilot: {rate: 24.06, label: "The pilot of 2021"}
---
table: 6.7-24
from: 2026-01-01
due: 2027-01-01
decision: decision 70404
origin: book
unit: agorot/kWh
values:
  2025: {rate: 27.73, label: "Ready to synchronise by the end of 2025"}
  2026: {rate: 26.82, label: "Ready to synchronise by the end of 2026"}
  2027: {rate: 25.00, label: "Ready to synchronise by the end of 2027"}
  2028: {rate: 22.73, label: "Ready to synchronise by the end of 2028"}
