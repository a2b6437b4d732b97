table: 6.5-1
title: Fixed and variable availability of a gas plant, at 2008 prices
from: 2008-12-02
decision: decision 24102
origin: book
unit: agorot/kW/h
values:
  fixed: {open: 4.69, combined: 6.85}
  variable-to-10: {open: 3.16, combined: 4.41, label: "Variable availability of up to 10% of the capacity"}
  variable-over-10: {open: 4.08, combined: 5.87, label: "Variable availability of over 10% of the capacity"}
  all-variable: {open: 4.08, combined: 5.87, label: "Variable availability of all the capacity"}
