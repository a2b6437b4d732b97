table: 6.5-16
title: An extra cycle of grid storage
from: 2023-10-30
decision: decision 67306
origin: book
unit: agorot/kWh
values:
  extra-cycle: 15
