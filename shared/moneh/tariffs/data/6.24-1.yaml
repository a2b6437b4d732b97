table: 6.24-1
title: Energy during acceptance tests
from: 2018-02-19
decision: decision 53704
origin: book
unit: agorot/kWh
values:
  combined-f: {variable-cost: 1.00, heat-rate: {value: 5888, unit: BTU/kWh}, label: "Class F, or combined-cycle cogeneration"}
  combined-h: {variable-cost: 1.00, heat-rate: {value: 5692, unit: BTU/kWh}, label: "Class H"}
  open: {variable-cost: 0.75, heat-rate: {value: 8401, unit: BTU/kWh}, label: "Any test in open cycle"}
  pumped-storage: {variable-cost: 0.40}
  renewable: 0
  gas-heat: {value: 47.183, unit: MMBTU/ton}
  diesel-heat: {value: 40.477, unit: MMBTU/ton}
