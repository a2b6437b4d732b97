table: 6.5-12a
title: Availability deviations of grid storage
from: 2023-10-30
decision: decision 67306
origin: book
unit: x the availability tariff
values:
  known-early: {value: 10, label: Declared after the day-ahead plan and with long notice}
  known-late: {value: 12, label: Declared with short notice}
  unknown: {value: 15, label: Not declared}
  notice: {value: 8, unit: hours, label: Notice of more than this is long}
