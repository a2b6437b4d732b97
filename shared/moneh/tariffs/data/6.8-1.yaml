table: 6.8-1
title: Availability of pumped storage with all its benefits, at 2009 prices
from: 2009-11-08
decision: decision 27902
origin: book
unit: agorot/kW/h
values:
  availability: 6.58
