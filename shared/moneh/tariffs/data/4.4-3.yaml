table: 4.4-3
title: Works on overhead low-voltage lines
from: 2025-07-01
due: 2026-07-01
decision: decision 17202
origin: book
unit: NIS
values:
  1: {civil: 689, materials: 1438, electrical: 1794, label: "Erect a concrete or wooden pole"}
  2: {civil: 483, materials: 7982, electrical: 5637, label: "Erect a channel-steel pole"}
  3: {civil: 1633, materials: 7919, electrical: 6490, label: "Replace a cast channel-steel pole"}
  4: {civil: 0, materials: 2693, electrical: 3766, label: "Build and tension one span"}
  5: {civil: 0, materials: 707, electrical: 5093, label: "Tension a line in one direction"}
  6: {civil: 689, materials: 500, electrical: 732, label: "Fit or move a ground, wall or aerial stay, a bracket or a service pole"}
  7: {civil: 689, materials: 1492, electrical: 1445, label: "Strut for a concrete or wooden pole"}
  8: {civil: 0, materials: 420, electrical: 5830, label: "Install a one-sided arm on an existing pole, with tensioning"}
  9: {civil: 0, materials: 95, electrical: 513, label: "Work on the outer part of an overhead connection, with jumpers on an existing pole"}
  10: {civil: 0, materials: 32, electrical: 410, label: "Work on a street lamp (each, up to five) or a lighting box"}
  11: {civil: 0, materials: 39, electrical: 333, label: "Connect more than five street lamps, a lamp"}
  12: {civil: 0, materials: 32, electrical: 1032, label: "Move a street lamp or lighting box to another pole"}
  13: {civil: 0, materials: 173, electrical: 1026, label: "Earth a pole, with any number of rods"}
  14: {civil: 0, materials: 543, electrical: 1737, label: "Move a paralleling disconnector"}
  15: {civil: 689, materials: 233, electrical: 481, label: "Install a service pole, a stay for one, or a bracket"}
  16: {civil: 0, materials: 3028, electrical: 6939, label: "Replace one bare span with insulated aerial conductor, with tensioning"}
  17: {civil: 475, materials: 0, electrical: 1624, label: "Remove a wooden or concrete pole, a span or a support pole"}
  18: {civil: 894, materials: 0, electrical: 2375, label: "Remove a channel-steel pole"}
  19: {civil: 0, materials: 0, electrical: 2186, label: "Move or replace an overhead cable without a bracket, with tensioning"}
  20: {civil: 0, materials: 0, electrical: 4173, label: "Move or replace an overhead cable with a bracket, with tensioning"}
  21: {civil: 0, materials: 0, electrical: 720, label: "Remove the outer part of an overhead house connection, a stay or a fuse box"}
  22: {civil: 0, materials: 402, electrical: 1568, label: "Install or replace an evening or night lighting box"}
