table: standard-62
title: Settling a basic meter's readings with its supplier
from: 2024-07-01
decision: decision 68807
origin: book
values:
  cut-off: {value: 10, unit: day of the month, label: A later reading waits for another bill}
