# Band 1's upper edge is the required power factor.
table: 5.7-1
title: Power-factor surcharge
from: 2002-07-01
decision: decision 11001
origin: book
unit: "% per 0.001"
values:
  lv:
    1: {below: {value: 0.92, unit: power factor}, surcharge: 0.1}
    2: {below: {value: 0.80, unit: power factor}, surcharge: 0.125}
    3: {below: {value: 0.70, unit: power factor}, surcharge: 0.15}
  mv:
    1: {below: {value: 0.90, unit: power factor}, surcharge: 0.1}
    2: {below: {value: 0.78, unit: power factor}, surcharge: 0.125}
    3: {below: {value: 0.68, unit: power factor}, surcharge: 0.15}
  hv:
    1: {below: {value: 0.87, unit: power factor}, surcharge: 0.1}
    2: {below: {value: 0.75, unit: power factor}, surcharge: 0.125}
    3: {below: {value: 0.65, unit: power factor}, surcharge: 0.15}
