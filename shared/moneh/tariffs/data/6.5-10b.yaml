table: 6.5-10b
title: Gas premium of a producer that chose one premium for both markets
from: 2025-07-01
due: 2029-08-01
decision: decision 70502
origin: book
unit: "%"
values:
  gas-premium: {day-ahead: 60, real-time: 60}
