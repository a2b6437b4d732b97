table: 9.4-1
title: Compensation for long outages
from: 2015-05-21
decision: decision 46201
origin: book
unit: NIS/kWh
values:
  compensation: {value: 1.8, label: "For each hour, on the mean hourly consumption of a calendar year"}
