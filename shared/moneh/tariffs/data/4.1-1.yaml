table: 4.1-1
title: Connection to the transmission grid
from: 2025-07-01
due: 2026-07-01
decision: decision 67201
origin: book
unit: NIS
values:
  1: {value: 51.96, unit: NIS/kVA, label: First connection at 161 kV}
  2: {value: 149.31, unit: NIS/kVA, label: First connection at 400 kV}
  3: {value: 51.96, unit: NIS/kVA, label: Enlargement at 161 kV}
  4: {value: 149.31, unit: NIS/kVA, label: Enlargement at 400 kV}
  5: {value: 26050.45, label: Preliminary feasibility survey}
  6: {value: 26050.45, label: Appeal against a preliminary feasibility survey}
  7: {value: 52103.28, label: Connection survey}
  8: {value: 52103.28, label: Appeal against a connection survey}
  9:
    label: Planning a line's route outside a private site
    first: 66774.45
    first-length: {value: 2, unit: km}
    further: {value: 26709.54, unit: NIS/km}
  10: {value: 18543.21, label: Outline plan outside a private site}
  11: {value: 64421.56, label: Environmental impact statement outside a private site}
  12: {value: 18878.14, label: Detailed coordination of line entries to a private substation}
  13: {value: 42331.68, label: Review of the specification of outdoor equipment}
  14: {value: 210807.90, label: Review of the specification of gas-insulated switchgear}
  15: {value: 38423.75, label: Review of the specification of protection}
  16: {value: 130759.41, label: Review and approval of plans by the system operator}
  17: {value: 48460.91, label: "System stability study, also for medium-voltage plants"}
  18: {label: Commitment to connect at 161 kV, rate: {value: 16.68, unit: NIS/kVA}, cap: 20000000}
  19: {label: Commitment to connect at 400 kV, rate: {value: 43.14, unit: NIS/kVA}, cap: 20000000}
  20: {value: 248614, label: Supervising the addition of a bay to a live substation}
  21: {value: 63.40, unit: NIS/kVA, label: Second three-month extension of a commitment}
  22: {value: 80.74, unit: NIS/kVA, label: Third three-month extension of a commitment}
  23: {value: 98.09, unit: NIS/kVA, label: Fourth three-month extension of a commitment}
