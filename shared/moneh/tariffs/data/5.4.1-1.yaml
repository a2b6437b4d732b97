table: 5.4.1-1
title: Credits for a meter that was not read
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: NIS
values:
  1: {value: 2.42, label: "Meter not read: single-phase"}
  2: {value: 2.41, label: "Meter not read: three-phase"}
  3: {value: 2.42, label: "Meter not read: prepaid, single-phase"}
  4: {value: 2.41, label: "Meter not read: prepaid, three-phase"}
  5: {value: 76.80, label: "Meter not read: TAOZ, read monthly"}
  6: {value: 9.14, label: "Meter not read: TAOZ, read every two months"}
  7: {value: 76.81, label: "Meter not read: flat tariff from 3x100 A"}
