table: 6.5-14
title: Charging and discharging grid storage
from: 2023-10-30
decision: decision 67306
origin: book
unit: "%"
values:
  efficiency: {value: 86, label: Normative round-trip efficiency}
