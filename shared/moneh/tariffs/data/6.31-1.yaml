table: 6.31-1
title: Energy above a supplier's power limit
from: 2020-06-22
decision: decision 58206
origin: book
values:
  first-months: {value: 12, unit: months, label: How long a supplier counts as new}
  margin:
    new: {value: 10, unit: "%", label: The first tier's height above the limit for a new supplier}
    later: {value: 5, unit: "%", label: The first tier's height above the limit afterwards}
  hours: {value: 100, unit: hours, label: Hours above the limit that are wholly in the first tier}
