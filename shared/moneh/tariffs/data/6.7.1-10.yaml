table: 6.7.1-10
title: A wind farm's share of adapting radar systems
from: 2019-12-23
decision: decision 57208
origin: book
unit: MW
values:
  parts: {value: 3, unit: parts, label: Wind farms bear one of so many parts of the cost}
  first-quota: 182.7
  later: 430
