table: 6.5-13
title: Exceeding the power placed at a supplier's disposal
from: 2020-09-01
decision: decision 57305
origin: book
values:
  excess: {value: 480, unit: NIS, label: For each unit of excess; the table does not name the unit}
