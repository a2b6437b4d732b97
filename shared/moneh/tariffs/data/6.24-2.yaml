table: 6.24-2
title: Acceptance tests of a renewable plant
from: 2009-03-17
decision: decision 25301
origin: book
unit: BTU/kWh
values:
  heat-rate: {value: 9750, label: "A steam turbine at a steady load and 35% efficiency"}
  gas-capacity: {value: 7.1, unit: MMBTU/kW}
