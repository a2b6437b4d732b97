table: 6.34-1
title: The hours of peak net demand
from: 2023-01-01
decision: decision 63704
origin: book
values:
  last-year: {value: 2028, unit: year, label: The last year in which they are the peak hours of table 5.1-1}
