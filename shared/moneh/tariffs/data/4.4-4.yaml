table: 4.4-4
title: Works on underground low-voltage lines
from: 2025-07-01
due: 2026-07-01
decision: decision 17202
origin: book
unit: NIS
values:
  1: {civil: 47, materials: 139, electrical: 0, label: "Supply and lay or pull 4x150 copper or 4x240 aluminium cable, a metre"}
  2: {civil: 19, materials: 48, electrical: 0, label: "Supply and lay or pull 4x50 copper or 4x95 aluminium cable, a metre"}
  3: {civil: 19, materials: 43, electrical: 0, label: "Supply and lay or pull 4x25 copper cable, a metre"}
  4: {civil: 14, materials: 11, electrical: 0, label: "Supply and lay or pull 4x10 copper cable, a metre"}
  5: {civil: 69, materials: 0, electrical: 0, label: "Trench for one cable or duct, with sand, tape, backfill and compaction, a metre"}
  6: {civil: 124, materials: 0, electrical: 0, label: "Trench for two cables or ducts, with sand, tape, backfill and compaction, a metre"}
  6a: {civil: 35, materials: 0, electrical: 0, label: "Trench supplement for each cable beyond two, a metre"}
  7: {civil: 88, materials: 0, electrical: 0, label: "Supply and lay 6-inch duct, a metre"}
  8: {civil: 178, materials: 0, electrical: 0, label: "Restore pavement or road, a square metre"}
  9: {civil: 716, materials: 0, electrical: 0, label: "Horizontal drilling, a metre"}
  10: {civil: 0, materials: 2064, electrical: 3529, label: "Run a cable up a pole or wall, with the riser cable and its end"}
  11: {civil: 357, materials: 4756, electrical: 2450, label: "Install a size 2 distribution cabinet, without fuse strips"}
  12: {civil: 357, materials: 2932, electrical: 2085, label: "Install a size 0 distribution cabinet, without fuse strips"}
  13: {civil: 0, materials: 426, electrical: 251, label: "Fit a 400 A fuse strip"}
  14: {civil: 0, materials: 1026, electrical: 372, label: "Fit a 630 A fuse strip"}
  15: {civil: 0, materials: 3363, electrical: 3164, label: "Fit a 1250 A fuse strip, and connect four incoming cable ends"}
  16: {civil: 0, materials: 0, electrical: 1166, label: "Prepare one cable end for a fuse strip or junction box"}
  17: {civil: 642, materials: 119, electrical: 1261, label: "Joint for 95, 150 or 240 mm2 cable, with locating and the pit, without added cable"}
  18: {civil: 804, materials: 67, electrical: 511, label: "Joint for 10 or 50 mm2 cable, with locating and the pit, without added cable"}
  19: {civil: 0, materials: 334, electrical: 1114, label: "Move an underground connection to a pole or cabinet, with the cable end, without added cable"}
  20: {civil: 1035, materials: 0, electrical: 1814, label: "Move a size 0 or 2 distribution cabinet, with its fuse strips"}
  21: {civil: 594, materials: 0, electrical: 1778, label: "Remove a network pillar, distribution cabinet, meter pillar, meter bank or metering cabinet"}
  22: {civil: 0, materials: 0, electrical: 1185, label: "Remove a cable from a pole"}
  23: {civil: 0, materials: 0, electrical: 640, label: "Remove a cable from a distribution cabinet, or a 100, 400 or 630 A fuse strip with its cable"}
  24: {civil: 1645, materials: 25704, electrical: 20133, label: "Move a type 1000 pillar, with a new distribution cabinet and four cables of up to 20 m"}
  25: {civil: 0, materials: 0, electrical: 2520, label: "Move a meter pillar"}
  26: {civil: 459, materials: 13085, electrical: 5063, label: "Fit and remove a new extended type 1000 pillar, without cables"}
  27: {civil: 357, materials: 12618, electrical: 4416, label: "Install a type 1000 pillar, without cables"}
