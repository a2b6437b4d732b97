table: standard-43
title: Shedding by the consumer's own generator
from: 2025-03-01
decision: Noga's leaflet of April 2025
origin: secondary
unit: hours
values:
  size: {unit: kVA, least: 250, most: 5000}
  generator: {shortest: 2, longest: 4, notice: 4}
  most-a-year: 100
  priced-as: {value: 3, label: The notice whose row of table 9.2-2 gives the price and the guaranteed hours}
