table: 6.8-3
title: Availability of pumped storage without all the dynamic benefits
from: 2009-11-08
decision: decision 27902
origin: book
unit: factor
values:
  share: 0.7
