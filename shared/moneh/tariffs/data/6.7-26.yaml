table: 6.7-26
title: Net-metering protection
from: 2022-12-15
decision: decision 64402
origin: book
unit: agorot/kWh
values:
  years: {value: 15, unit: years}
  small: {up-to: {value: 630, unit: kW}, floor: 41.20}
  large: {floor: 37.08}
