# The book does not number these rows. They are in its order.
table: 4.1-3
title: Communications for a substation or plant on the transmission grid
from: 2025-07-01
due: 2026-07-01
decision: decision 38801
origin: book
unit: NIS
values:
  1: {value: 1517266, label: "Communications from a substation to the grid, open switchgear"}
  2: {value: 850283, label: "Communications from a substation to the grid, closed switchgear"}
  3: {value: 849848, label: Communications from a substation to the system operator}
  4: {value: 331110, label: Communications from a plant to the system operator}
