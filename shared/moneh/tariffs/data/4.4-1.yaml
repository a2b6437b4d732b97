table: 4.4-1
title: Works on overhead medium-voltage lines
from: 2025-07-01
due: 2026-07-01
decision: decision 17202
origin: book
unit: NIS
values:
  1: {civil: 2534, materials: 12790, electrical: 16271, label: "Erect an angle-steel pole in a through line, with arm, insulators and ties"}
  2: {civil: 4679, materials: 17813, electrical: 20324, label: "Erect an angle-steel tension pole, with arm"}
  3: {civil: 782, materials: 5220, electrical: 4609, label: "Erect a concrete or wooden pole, with arm, insulators and ties"}
  4: {civil: 780, materials: 10198, electrical: 9061, label: "Erect a channel-steel pole, with arm, insulators and ties"}
  5: {civil: 3081, materials: 8327, electrical: 9901, label: "Replace the cast leg of an angle-steel through pole, and remove the old foundation"}
  6: {civil: 4460, materials: 7945, electrical: 13128, label: "Replace the cast leg of an angle-steel tension pole, and remove the old foundation"}
  7: {civil: 0, materials: 5822, electrical: 12548, label: "Build and tension one span, with tension insulators"}
  8: {civil: 0, materials: 2805, electrical: 7290, label: "Tension a line in one direction, with tension insulators"}
  9: {civil: 0, materials: 15411, electrical: 8199, label: "Fit a new disconnector on a pole, with arm and jumper insulators"}
  10: {civil: 0, materials: 288, electrical: 9431, label: "Move a disconnector, with arm and jumper insulators"}
  11: {civil: 0, materials: 173, electrical: 34158, label: "Move a line switch with its control unit, arm and insulators, or a capacitor bank"}
  12: {civil: 689, materials: 615, electrical: 637, label: "Install a ground or wall stay"}
  13: {civil: 689, materials: 2992, electrical: 1864, label: "Fit a pole strut"}
  14: {civil: 0, materials: 2838, electrical: 7795, label: "Install or replace a one-sided arm on an existing pole"}
  15: {civil: 0, materials: 4050, electrical: 8645, label: "Raise an angle-steel pole"}
  16: {civil: 0, materials: 3231, electrical: 9611, label: "Install an outdoor transformer station with a moved transformer, without disconnector or boxes"}
  17: {civil: 0, materials: 47924, electrical: 33100, label: "Install and remove a temporary transformer station on an existing pole, with transformer, disconnector and fuse box"}
  18: {civil: 0, materials: 12802, electrical: 18210, label: "Replace one bare span with aerial bundled cable, without terminations"}
  19: {civil: 0, materials: 16758, electrical: 18808, label: "Replace one bare span with insulated conductors, with tensioning"}
  20: {civil: 0, materials: 286, electrical: 700, label: "Install a warning sphere while a line is built"}
  21: {civil: 0, materials: 285, electrical: 850, label: "Install a warning sphere on an existing line, with vehicle access"}
  22: {civil: 0, materials: 285, electrical: 1772, label: "Install a warning sphere on an existing line, without vehicle access"}
  23: {civil: 0, materials: 31166, electrical: 13559, label: "Install a 100 kVA transformer, with arm, horn fuses and arresters, without fuse box or disconnector"}
  24: {civil: 0, materials: 26341, electrical: 12592, label: "Install a 160 kVA transformer, with arm, horn fuses and arresters, without fuse box or disconnector"}
  25: {civil: 0, materials: 30223, electrical: 13370, label: "Install a 250 kVA transformer, with arm, horn fuses and arresters, without fuse box or disconnector"}
  26: {civil: 0, materials: 43122, electrical: 15993, label: "Install a 400 kVA transformer, with arm, horn fuses and arresters, without fuse box or disconnector"}
  27: {civil: 0, materials: 58914, electrical: 19155, label: "Install a 630 kVA transformer, with arm, horn fuses and arresters, without fuse box or disconnector"}
  28: {civil: 0, materials: 2197, electrical: 1353, label: "Install a fuse box on a pole"}
  29: {civil: 0, materials: 0, electrical: 1581, label: "Move a fuse box on a pole"}
  30: {civil: 0, materials: 0, electrical: 4711, label: "Remove a concrete or wooden pole, a disconnector, a transformer, a span or a metering tank"}
  31: {civil: 0, materials: 341, electrical: 11983, label: "Move a transformer or an outdoor metering tank, with arm, horn fuses and arresters"}
  32: {civil: 0, materials: 6676, electrical: 5858, label: "Fit a bracket for the customer's cable termination, and alter the jumpers to outdoor metering"}
  33: {civil: 1076, materials: 0, electrical: 4307, label: "Remove an angle-steel or channel-steel pole (civil work only if the utility removes the base)"}
