table: 4.4-6
title: Works on a single-circuit 161 kV line
from: 2025-07-01
due: 2026-07-01
decision: decision 54411
origin: book
unit: NIS
values:
  1: {civil: 87429, materials: 73969, electrical: 265945, label: "Erect a combined reinforced suspension tower (lattice)"}
  2: {civil: 87429, materials: 63426, electrical: 197338, label: "Erect a light suspension tower (lattice)"}
  3: {civil: 91069, materials: 157553, electrical: 215347, label: "Erect a suspension tower (tubular), without conductors"}
  4: {civil: 108393, materials: 89479, electrical: 239350, label: "Erect a light tension tower (lattice)"}
  5: {civil: 116079, materials: 130198, electrical: 327929, label: "Erect a reinforced tension tower (lattice)"}
  6: {civil: 137723, materials: 197917, electrical: 267485, label: "Erect a tension tower (tubular)"}
  7: {civil: 13634, materials: 65299, electrical: 121223, label: "Build a span of heavy conductors"}
  8: {civil: 13634, materials: 49382, electrical: 116640, label: "Build a span of light conductors"}
  9: {civil: 8787, materials: 8331, electrical: 59946, label: "Replace the insulator strings of a suspension tower"}
  10: {civil: 13634, materials: 18472, electrical: 103891, label: "Replace the insulator strings of a tension tower"}
  11: {civil: 10785, materials: 0, electrical: 24116, label: "Move the conductors on a suspension tower"}
  12: {civil: 13634, materials: 0, electrical: 37152, label: "Move the conductors on a tension tower"}
  13: {civil: 11883, materials: 11660, electrical: 57181, label: "Raise a suspension tower in an existing line"}
  14: {civil: 11883, materials: 11777, electrical: 101074, label: "Raise a tension tower in an existing line"}
  15: {civil: 14134, materials: 0, electrical: 66013, label: "Remove a suspension tower (lattice)"}
  16: {civil: 14509, materials: 0, electrical: 98439, label: "Remove a tension tower (lattice)"}
  17: {civil: 52599, materials: 0, electrical: 93250, label: "Remove a suspension tower (tubular)"}
  18: {civil: 52629, materials: 0, electrical: 97221, label: "Remove a tension tower (tubular)"}
  19: {civil: 12196, materials: 0, electrical: 62184, label: "Remove a span of conductors"}
