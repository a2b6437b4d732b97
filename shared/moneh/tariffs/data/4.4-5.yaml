table: 4.4-5
title: Miscellaneous works
from: 2025-07-01
due: 2026-07-01
decision: decision 17202
origin: book
unit: NIS
values:
  1: {civil: 0, materials: 0, electrical: 5556, label: "Locate and expose a fault in an underground cable"}
  2: {civil: 0, materials: 0, electrical: 2222, label: "Escort an oversize load, the first 10 km (8 hours of work)"}
  3: {civil: 0, materials: 0, electrical: 1111, label: "Escort an oversize load, each further 10 km"}
  4: {civil: 0, materials: 0, electrical: 4445, label: "Escort a load over 6 m high"}
  5: {civil: 0, materials: 0, electrical: 2222, label: "Escort a load over 6 m high, each further 10 km"}
  6: {civil: 0, materials: 78, electrical: 504, label: "Connect a control box to an overhead or underground line"}
  7: {civil: 0, materials: 218, electrical: 44, label: "Supply a D4 box with its contents, materials only"}
  8: {civil: 0, materials: 0, electrical: 556, label: "Disconnect and reconnect at a meter pillar"}
  9: {civil: 0, materials: 0, electrical: 294, label: "Remove an indoor connection up to 3x80 A, each group in a building or cabinet"}
  10: {civil: 0, materials: 0, electrical: 394, label: "Remove an indoor connection above 3x80 A"}
  11: {civil: 0, materials: 0, electrical: 999, label: "Move an indoor connection up to 3x80 A"}
  12: {civil: 0, materials: 0, electrical: 2252, label: "Move an indoor connection above 3x80 A"}
  12a: {civil: 0, materials: 2593, electrical: 1328, label: "Move an indoor connection to a pillar for one meter"}
  12b: {civil: 0, materials: 3924, electrical: 1687, label: "Move an indoor connection to a pillar for two meters"}
  13: {civil: 0, materials: 0, electrical: 720, label: "Remove the underground cable of a house connection"}
  14: {civil: 0, materials: 35, electrical: 793, label: "Fit a head to cable or cores up to 50 mm2 in an indoor distribution cabinet"}
  15: {civil: 0, materials: 58, electrical: 1462, label: "Fit a head to cable or cores of 150 mm2 in an indoor distribution cabinet"}
  16: {civil: 79, materials: 60, electrical: 0, label: "Supply, lay and tie 5 m of 4x10 cable in the customer's tray or in a duct"}
  17: {civil: 103, materials: 227, electrical: 0, label: "Supply, lay and tie 5 m of 4x25 cable in the customer's tray or on the utility's ladder"}
  18: {civil: 103, materials: 248, electrical: 0, label: "Supply, lay and tie 5 m of 4x50 cable in the customer's tray or on the utility's ladder"}
  19: {civil: 261, materials: 731, electrical: 0, label: "Supply, lay and tie 5 m of 4x150 cable in the customer's tray or on the utility's ladder"}
  20: {civil: 0, materials: 275, electrical: 95, label: "Supply and lay 5 m of four 1x50 cores in a trench, channel or duct"}
  21: {civil: 0, materials: 997, electrical: 265, label: "Supply and lay 5 m of four 1x150 cores in a trench, channel or duct"}
  22: {civil: 0, materials: 369, electrical: 722, label: "Supply and lay 5 m of four 1x50 cores in the customer's tray or on the utility's ladder"}
  23: {civil: 0, materials: 1091, electrical: 797, label: "Supply and lay 5 m of four 1x150 cores in the customer's tray or on the utility's ladder"}
  24: {civil: 0, materials: 111, electrical: 12, label: "Cable ladder for a channel, one section"}
  25: {civil: 0, materials: 0, electrical: 148, label: "Replace the fuse bases of a connection up to 3x80 A"}
  26: {civil: 0, materials: 0, electrical: 858, label: "Work on the meter board or feeder fuses of a connection up to 3x80 A, with the outgoing wires"}
  27: {civil: 0, materials: 63, electrical: 284, label: "Replace only the fuses of a connection of 3x100 to 3x500 A"}
  28: {civil: 0, materials: 895, electrical: 1277, label: "Replace current transformers or wiring, and fuses, of a connection above 3x100 A"}
  29: {civil: 0, materials: 1631, electrical: 1354, label: "Replace current transformers or wiring, and bases and fuses, of a connection above 3x100 A"}
  30: {civil: 0, materials: 0, electrical: 924, label: "Disconnect and reconnect at low voltage, other than at a meter pillar"}
  31: {civil: 0, materials: 0, electrical: 1624, label: "Disconnect and reconnect at medium voltage"}
