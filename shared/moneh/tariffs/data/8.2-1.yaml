table: 8.2-1
title: Black start
from: 2026-01-01
due: 2027-01-01
decision: decision 46003
origin: book
unit: NIS/kW
values:
  rate: {value: 183, label: Black-start service supplied}
