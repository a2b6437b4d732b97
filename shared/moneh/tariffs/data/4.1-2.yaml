# By the number of bays, then by switchgear and kV.
table: 4.1-2
title: Compulsory tests of a substation
from: 2025-07-01
due: 2026-07-01
decision: decision 62801
origin: book
unit: thousand NIS
values:
  1: {open-161: 480, closed-161: 569, open-400: 541, closed-400: 675}
  2: {open-161: 752, closed-161: 842, open-400: 874, closed-400: 1008}
  3: {open-161: 1025, closed-161: 1115, open-400: 1208, closed-400: 1342}
  4: {open-161: 1298, closed-161: 1388, open-400: 1542, closed-400: 1676}
  5: {open-161: 1571, closed-161: 1660, open-400: 1876, closed-400: 2010}
  6: {open-161: 1711, closed-161: 1794, open-400: 1994, closed-400: 2118}
  7: {open-161: 1963, closed-161: 2048, open-400: 2304, closed-400: 2428}
  8: {open-161: 2215, closed-161: 2301, open-400: 2614, closed-400: 2738}
  9: {open-161: 2468, closed-161: 2555, open-400: 2923, closed-400: 3048}
  10: {open-161: 2720, closed-161: 2809, open-400: 3233, closed-400: 3358}
  11: {open-161: 2973, closed-161: 3062, open-400: 3543, closed-400: 3667}
  12: {open-161: 3225, closed-161: 3316, open-400: 3853, closed-400: 3977}
  hour: {value: 418, unit: NIS/hour, label: Work on a repeated test}
