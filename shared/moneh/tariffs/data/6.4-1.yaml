table: 6.4-1
title: Generation component of a fuel-oil diesel generator
from: 2005-12-18
decision: decision 16805
origin: book
unit: agorot/kWh
values:
  fixed: 15.663
  fuel: {value: 0.02152, unit: agorot/kWh per NIS/ton}
