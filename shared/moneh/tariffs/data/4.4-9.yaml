table: 4.4-9
title: Works on a double-circuit 400 kV line
from: 2025-07-01
due: 2026-07-01
decision: decision 54411
origin: book
unit: NIS
values:
  1: {civil: 181100, materials: 491623, electrical: 386353, label: "Erect a suspension tower (tubular), without conductors"}
  2: {civil: 212214, materials: 784744, electrical: 945183, label: "Erect a tension tower (lattice)"}
  3: {civil: 308048, materials: 880052, electrical: 342173, label: "Erect a tension tower (tubular)"}
  4: {civil: 212756, materials: 305741, electrical: 1523052, label: "Build a span of conductors"}
  5: {civil: 33023, materials: 70263, electrical: 88380, label: "Replace the insulator strings of a suspension tower"}
  6: {civil: 58540, materials: 114696, electrical: 126115, label: "Replace the insulator strings of a tension tower"}
  7: {civil: 40528, materials: 0, electrical: 70305, label: "Move the conductors on a suspension tower (tubular)"}
  8: {civil: 80322, materials: 88075, electrical: 215993, label: "Move the conductors on a tension tower (tubular)"}
  9: {civil: 40528, materials: 0, electrical: 70305, label: "Move the conductors on a suspension tower (lattice)"}
  10: {civil: 88725, materials: 158627, electrical: 336455, label: "Move the conductors on a tension tower (lattice)"}
  11: {civil: 47658, materials: 0, electrical: 581783, label: "Remove a suspension tower (lattice)"}
  12: {civil: 47658, materials: 0, electrical: 667240, label: "Remove a tension tower (lattice)"}
  13: {civil: 78235, materials: 0, electrical: 140482, label: "Remove a suspension tower (tubular)"}
  14: {civil: 78235, materials: 0, electrical: 166330, label: "Remove a tension tower (tubular)"}
  15: {civil: 110685, materials: 0, electrical: 1457297, label: "Remove a span of conductors"}
