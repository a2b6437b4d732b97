# The shares hold until commercial operation. The rest of each rate, and all of it from then on, follows the CPI.
table: 6.7-16
title: The high-voltage solar tender
from: 2019-05-13
decision: decision 55808
origin: book
unit: agorot/kWh
values:
  yakhini: {initial: 14.44, shares: {unit: share, usd: 0.25, eur: 0.20}}
  yasif: {initial: 15.60, shares: {unit: share, usd: 0.40, eur: 0.20}}
  adanit: {initial: 15.89, shares: {unit: share, usd: 0, eur: 0}}
  shirat-dvora: {initial: 16.68, shares: {unit: share, usd: 0, eur: 0}}
