table: 6.7-28
title: An extra storage cycle at the distributor's demand
from: 2024-04-01
decision: decision 66406
origin: book
unit: agorot/kWh
values:
  extra-cycle: 15.00
