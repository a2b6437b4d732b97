# The book prints the edges in GWh. Table 6.6-3 gives the same Q in billions of kWh a year.
table: 6.6-2
title: Generation component of combined-cycle cogeneration, at 2013 prices
from: 2013-01-21
decision: decision 39401
origin: book
unit: agorot/kWh
values:
  small: {price: 26.00, below: {value: 0.19, unit: TWh/year}}
  middle: {price: 27.0, slope: {value: 5.2, unit: agorot/kWh per TWh}}
  large: {price: 24.00, above: {value: 0.57, unit: TWh/year}}
