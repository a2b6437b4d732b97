table: 4.4-7
title: Works on a double-circuit 161 kV line
from: 2025-07-01
due: 2026-07-01
decision: decision 54411
origin: book
unit: NIS
values:
  1: {civil: 138324, materials: 290992, electrical: 404112, label: "Erect a combined reinforced suspension tower (lattice)"}
  2: {civil: 138324, materials: 165403, electrical: 302154, label: "Erect a reinforced suspension tower (lattice)"}
  3: {civil: 138324, materials: 109064, electrical: 248225, label: "Erect a light suspension tower (lattice)"}
  4: {civil: 133996, materials: 410817, electrical: 309260, label: "Erect a suspension tower (tubular), without conductors"}
  5: {civil: 208328, materials: 196120, electrical: 365787, label: "Erect a light tension tower (lattice)"}
  6: {civil: 212017, materials: 504471, electrical: 665718, label: "Erect a combined reinforced tension tower (lattice)"}
  7: {civil: 212831, materials: 309980, electrical: 469512, label: "Erect a reinforced tension tower (lattice)"}
  8: {civil: 184927, materials: 494177, electrical: 384100, label: "Erect a tension tower (tubular)"}
  9: {civil: 16512, materials: 111516, electrical: 285793, label: "Build a span of heavy conductors"}
  10: {civil: 16512, materials: 77931, electrical: 276506, label: "Build a span of light conductors"}
  11: {civil: 13634, materials: 16661, electrical: 107986, label: "Replace the insulator strings of a suspension tower"}
  12: {civil: 16512, materials: 36943, electrical: 202375, label: "Replace the insulator strings of a tension tower"}
  13: {civil: 16513, materials: 0, electrical: 50154, label: "Move the conductors on a suspension tower"}
  14: {civil: 16512, materials: 0, electrical: 67467, label: "Move the conductors on a tension tower"}
  15: {civil: 14760, materials: 6368, electrical: 103807, label: "Raise a suspension tower in an existing line"}
  16: {civil: 14760, materials: 15747, electrical: 174990, label: "Raise a tension tower in an existing line"}
  17: {civil: 15635, materials: 0, electrical: 77987, label: "Remove a suspension tower (lattice)"}
  18: {civil: 21578, materials: 0, electrical: 108553, label: "Remove a tension tower (lattice)"}
  19: {civil: 51254, materials: 0, electrical: 152110, label: "Remove a suspension tower (tubular)"}
  20: {civil: 52692, materials: 0, electrical: 164836, label: "Remove a tension tower (tubular)"}
  21: {civil: 15072, materials: 0, electrical: 139490, label: "Remove a span of conductors"}
