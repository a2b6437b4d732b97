table: 4.4-8
title: Works on a single-circuit 400 kV line
from: 2025-07-01
due: 2026-07-01
decision: decision 54411
origin: book
unit: NIS
values:
  1: {civil: 395622, materials: 181162, electrical: 481413, label: "Erect a suspension tower (lattice), without conductors"}
  2: {civil: 212214, materials: 482404, electrical: 686950, label: "Erect a tension tower (lattice)"}
  3: {civil: 308048, materials: 747539, electrical: 538199, label: "Erect a tension tower (tubular)"}
  4: {civil: 131700, materials: 167052, electrical: 895862, label: "Build a span of conductors"}
  5: {civil: 28520, materials: 32399, electrical: 46861, label: "Replace the insulator strings of a suspension tower"}
  6: {civil: 40528, materials: 7606, electrical: 42006, label: "Replace the insulator strings of a tension tower"}
  7: {civil: 73160, materials: 58716, electrical: 136679, label: "Move the conductors on a tension tower (tubular)"}
  8: {civil: 27019, materials: 0, electrical: 46870, label: "Move the conductors on a suspension tower (lattice)"}
  9: {civil: 50644, materials: 105752, electrical: 192603, label: "Move the conductors on a tension tower (lattice)"}
  10: {civil: 47658, materials: 0, electrical: 196172, label: "Remove a suspension tower (lattice)"}
  11: {civil: 47658, materials: 0, electrical: 451129, label: "Remove a tension tower (lattice)"}
  12: {civil: 78235, materials: 0, electrical: 163789, label: "Remove a tension tower (tubular)"}
  13: {civil: 95676, materials: 0, electrical: 934463, label: "Remove a single-circuit span"}
