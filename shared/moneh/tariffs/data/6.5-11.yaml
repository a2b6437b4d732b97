table: 6.5-11
title: Availability tariff of power that returns from a private deal
from: 2019-05-13
decision: decision 55801
origin: book
unit: "%"
values:
  early-years: {value: 7, unit: years}
  each-further-return: 5
  each-further-year: 5
  last-year: {value: 13, unit: years}
  afterwards: 70
