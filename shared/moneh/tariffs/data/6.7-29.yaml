table: 6.7-29
title: Deviations of urban storage from its loading plan
from: 2024-04-01
decision: decision 66406
origin: book
unit: factor
values:
  deviation: {value: 3, label: Times the urban premium}
