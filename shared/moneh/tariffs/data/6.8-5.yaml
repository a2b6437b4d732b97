table: 6.8-5
title: Highest price of a start of pumped storage
from: 2009-11-08
decision: decision 27902
origin: book
unit: EUR/MW
values:
  generating: 5
  pumping: 4
