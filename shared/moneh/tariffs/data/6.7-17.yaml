table: 6.7-17
title: Added panels with no added inverter
from: 2019-09-02
decision: decision 56309
origin: book
unit: share
values:
  wear: {value: 0.0005, label: Normative loss of power in a month}
