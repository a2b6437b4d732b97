table: 6.7-23
title: Energy that solar with storage from a state tender did not supply
from: 2020-01-27
decision: decision 57302
origin: book
unit: factor
values:
  with-notice: 2
  without-notice: 3
  notice: {value: 4, unit: hours}
