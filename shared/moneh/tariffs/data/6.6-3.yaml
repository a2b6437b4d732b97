table: 6.6-3
title: Availability of cogeneration that fails the efficiency conditions
from: 2013-01-21
decision: decision 39401
origin: book
unit: "%"
values:
  share: 80
  years: {value: 18, unit: years}
  normative-availability: 92
  hours: {value: 8760, unit: hours/year}
