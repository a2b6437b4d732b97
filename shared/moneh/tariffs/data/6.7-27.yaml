table: 6.7-27
title: The urban premium
from: 2024-04-01
decision: decision 66406
origin: book
unit: agorot/kWh
values:
  premium: 6.00
