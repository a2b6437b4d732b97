# A row runs from its own notice up to the notice of the row above. The date is from Noga's leaflet of April 2025.
table: 9.2-2
title: Voluntary shedding, the weight of the high price and the guaranteed hours
from: 2025-03-01
decision: decision 70701
origin: book
unit: hours
values:
  notice:
    1: {at-least: 24, alpha: {value: 20, unit: "%"}, beta: 0}
    2: {at-least: 8, alpha: {value: 20, unit: "%"}, beta: 0}
    3: {at-least: 5, alpha: {value: 20, unit: "%"}, beta: 0}
    4: {at-least: 4, alpha: {value: 30, unit: "%"}, beta: 40}
    5: {at-least: 3, alpha: {value: 40, unit: "%"}, beta: 32}
    6: {at-least: 2, alpha: {value: 50, unit: "%"}, beta: 10}
    7: {at-least: 1, alpha: {value: 60, unit: "%"}, beta: 10}
    8: {at-least: 0.5, alpha: {value: 70, unit: "%"}, beta: 8}
    9: {at-least: 0, alpha: {value: 90, unit: "%"}, beta: 8}
  commitment: {alpha: {value: 30, unit: "%"}, beta: 60}
