# The terms A (fixed) and B (variable), by step of size and by where the meters are.
table: 4.3-3
title: Connection of an industrial or commercial building
from: 2025-07-01
due: 2026-07-01
decision: decision 12905
origin: book
unit: NIS
values:
  1:
    label: Commercial building up to 3x40 A
    up-to: {value: 40, unit: A}
    entrance: {fixed: 715.38, variable: {value: 91.69, unit: NIS/kVA}}
    floor: {fixed: 1072.06, variable: {value: 138.04, unit: NIS/kVA}}
    dispersed: {fixed: 1410.61, variable: {value: 181.36, unit: NIS/kVA}}
  2:
    label: Commercial building up to 3x160 A
    up-to: {value: 160, unit: A}
    entrance: {fixed: 1428.75, variable: {value: 87.66, unit: NIS/kVA}}
    floor: {fixed: 2144.13, variable: {value: 131.99, unit: NIS/kVA}}
    dispersed: {fixed: 2821.22, variable: {value: 173.30, unit: NIS/kVA}}
  3:
    label: Commercial building above 3x160 A
    entrance: {fixed: 3063.04, variable: {value: 66.85, unit: NIS/kVA}}
    floor: {fixed: 4594.56, variable: {value: 100.28, unit: NIS/kVA}}
    dispersed: {fixed: 6045.48, variable: {value: 130.99, unit: NIS/kVA}}
