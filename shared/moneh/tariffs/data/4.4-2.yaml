table: 4.4-2
title: Works on underground medium-voltage lines
from: 2025-07-01
due: 2026-07-01
decision: decision 17202
origin: book
unit: NIS
values:
  1: {civil: 95, materials: 222, electrical: 0, label: "Supply and lay or pull 3x150 cable, 12.6/22 kV, a metre"}
  2: {civil: 121, materials: 356, electrical: 0, label: "Supply and lay or pull 3x300 cable, 12.6/22 kV, a metre"}
  3: {civil: 108, materials: 289, electrical: 0, label: "Supply and lay or pull 3x240 cable, 33 kV, a metre"}
  4: {civil: 68, materials: 0, electrical: 0, label: "Trench for one cable, with sand, tape, backfill and compaction, a metre"}
  5: {civil: 124, materials: 0, electrical: 0, label: "Trench for two cables, with sand, tape, backfill and compaction, a metre"}
  5a: {civil: 37, materials: 0, electrical: 0, label: "Trench supplement for each cable beyond two, a metre"}
  6: {civil: 133, materials: 0, electrical: 0, label: "Supply and lay 8-inch duct, a metre"}
  7: {civil: 179, materials: 0, electrical: 0, label: "Restore pavement or road, a square metre"}
  8: {civil: 716, materials: 0, electrical: 0, label: "Horizontal drilling, a metre"}
  9: {civil: 0, materials: 15361, electrical: 6032, label: "Install terminations on a pole or in an indoor station, 12.6/22 kV, with the riser cable"}
  10: {civil: 0, materials: 14198, electrical: 5799, label: "Install terminations on a pole or in an indoor station, 33 kV, with the riser cable"}
  11: {civil: 1809, materials: 1399, electrical: 6014, label: "Install a 3x150 joint, with locating and the pit, without added cable"}
  12: {civil: 1809, materials: 1518, electrical: 6038, label: "Install a 3x300 or 3x240 joint, with locating and the pit, without added cable"}
  13: {civil: 1702, materials: 2795, electrical: 6294, label: "Install a transition joint (oil to plastic), with locating and the pit, without added cable"}
  14: {civil: 1231, materials: 3331, electrical: 12950, label: "Move a cable to another pole or an indoor station, with terminations and removal, without added cable"}
  15: {civil: 0, materials: 163097, electrical: 66779, label: "Install an indoor station for one transformer, 12.6/22 kV, without the building"}
  16: {civil: 0, materials: 203970, electrical: 106554, label: "Install an indoor station for two transformers, 12.6/22 kV, without the building"}
  17: {civil: 0, materials: 380164, electrical: 110778, label: "Install an indoor station for one transformer, 33 kV, without the building"}
  18: {civil: 0, materials: 521846, electrical: 167681, label: "Install an indoor station for two transformers, 33 kV, without the building"}
  19: {civil: 14766, materials: 254402, electrical: 76692, label: "Install a compact station with one transformer"}
  20: {civil: 0, materials: 0, electrical: 3043, label: "Remove a cable from a pole or an indoor station"}
  21: {civil: 0, materials: 0, electrical: 38263, label: "Remove an indoor station"}
  22: {civil: 0, materials: 18281, electrical: 8173, label: "Install one SF6 cubicle in an indoor station, up to 22 kV"}
  23: {civil: 0, materials: 53243, electrical: 18242, label: "Install one SF6 cubicle in an indoor station, 36 kV"}
  24: {civil: 0, materials: 0, electrical: 5635, label: "Remove a metering cubicle, with its current and voltage transformers"}
  25: {civil: 0, materials: 49894, electrical: 18433, label: "Move a metering system into a building (dry cubicle)"}
