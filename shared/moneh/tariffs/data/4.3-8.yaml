# A 1x40 connection of Israel Electric Corporation is built, and charged, as 3x25.
# Network units served table 4.3-6, which is repealed.
table: 4.3-8
title: Sizes of low-voltage connections
from: 2025-07-01
decision: decision 12905
origin: book
unit: kVA
values:
  1x6: {kva: 1.39, units: {value: 0.5, unit: network units}}
  1x16: {kva: 3.70}
  1x25: {kva: 5.77, units: {value: 1.9, unit: network units}}
  1x35: {kva: 8.08, units: {value: 2.6, unit: network units}}
  1x40: {kva: 17.32, units: {value: 3.0, unit: network units}}
  1x40-east-jerusalem: {kva: 9.24, units: {value: 3.0, unit: network units}}
  3x25: {kva: 17.32, units: {value: 5.6, unit: network units}}
  3x35: {kva: 24.25, units: {value: 10.5, unit: network units}}
  3x40: {kva: 27.71, units: {value: 15, unit: network units}}
  3x50: {kva: 34.64, units: {value: 19, unit: network units}}
  3x63: {kva: 43.65, units: {value: 24.6, unit: network units}}
  3x80: {kva: 55.43, units: {value: 36, unit: network units}}
  3x100: {kva: 69.28, units: {value: 45, unit: network units}}
  3x125: {kva: 86.60, units: {value: 56.2, unit: network units}}
  3x160: {kva: 110.85, units: {value: 72, unit: network units}}
  3x200: {kva: 138.56, units: {value: 90, unit: network units}}
  3x250: {kva: 173.21, units: {value: 112.5, unit: network units}}
  3x315: {kva: 218.24, units: {value: 141.7, unit: network units}}
  3x350: {kva: 242.49, units: {value: 157.7, unit: network units}}
  3x400: {kva: 277.13, units: {value: 180, unit: network units}}
  3x500: {kva: 346.41, units: {value: 225, unit: network units}}
  3x630: {kva: 436.48, units: {value: 378, unit: network units}}
  3x800: {kva: 554.26, units: {value: 480, unit: network units}}
  3x910: {kva: 630.47, units: {value: 546, unit: network units}}
