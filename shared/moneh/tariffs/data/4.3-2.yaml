# Rows 5 and 12 have no tariff yet. Rows 6 and 13 are repealed. Rows 7 and 14 repeat row 26 of table 4.3-1.
table: 4.3-2
title: Connection of a block of flats
from: 2026-01-01
due: 2026-07-01
decision: decision 70904
origin: book
unit: NIS
values:
  1:
    label: "Up to 36 flats, meters at the entrance"
    fixed: 1360.63
    variable: {value: 92.51, unit: NIS/kVA}
  2:
    label: "Up to 36 flats, meters on each floor"
    fixed: 1360.63
    variable: {value: 138.75, unit: NIS/kVA}
  3:
    label: "Up to 36 flats, dispersed meters"
    fixed: 1360.63
    variable: {value: 189.32, unit: NIS/kVA}
  4:
    label: "Enlargement, up to 36 flats"
    fixed: 1063.66
    variable: {value: 189.32, unit: NIS/kVA}
  8:
    label: "Over 36 flats, meters at the entrance"
    fixed: 5831.30
    variable: {value: 90.58, unit: NIS/kVA}
  9:
    label: "Over 36 flats, meters on each floor"
    fixed: 5831.30
    variable: {value: 170.56, unit: NIS/kVA}
  10:
    label: "Over 36 flats, dispersed meters"
    fixed: 5831.30
    variable: {value: 220.53, unit: NIS/kVA}
  11:
    label: "Enlargement, over 36 flats"
    fixed: 1063.66
    variable: {value: 189.32, unit: NIS/kVA}
  small-building: {value: 36, unit: flats, label: The most flats for rows 1 to 7}
