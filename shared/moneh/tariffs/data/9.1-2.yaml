table: 9.1-2
title: Frequency shedding (Standard 42)
from: 2014-01-23
decision: decision 5 of meeting 418
origin: book
values:
  energy: {value: 20, unit: NIS/kWh}
  reliability:
    minutes: {value: 600, unit: minutes without supply}
    rate: {value: 0.2, unit: NIS}
    factor: {value: 0.6, unit: of the connection's size}
