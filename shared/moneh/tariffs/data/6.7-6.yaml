# `initial` is the rate in the tariff approval, and `rate` is that rate as the book indexes it for a year.
# The table heads two sizes of turbine, but our copy holds one column of rates.
table: 6.7-6
title: Small wind turbines
from: 2009-09-07
decision: decision 27501
origin: book
unit: agorot/kWh
values:
  2010: {initial: 168.00, label: "Joined in 2010"}
  2011: {initial: 159.00, label: "Joined in 2011"}
  2012: {initial: 161.00, label: "Joined in 2012"}
  2013: {initial: 158.69, label: "Joined in 2013"}
  2014: {initial: 151.30, label: "Joined in 2014"}
---
table: 6.7-6
from: 2026-01-01
due: 2027-01-01
decision: decision 27501
origin: book
unit: agorot/kWh
values:
  2010: {rate: 214.64, label: "Joined in 2010"}
  2011: {rate: 198.61, label: "Joined in 2011"}
  2012: {rate: 195.81, label: "Joined in 2012"}
  2013: {rate: 190.54, label: "Joined in 2013"}
  2014: {rate: 178.27, label: "Joined in 2014"}
---
table: 6.7-6
from: 2017-01-01
decision: decision 47409
origin: book
unit: agorot/kWh
values:
  formula:
    base: 102.40
    shares: {unit: share, cpi: 0.34, usd: 0.33, eur: 0.33, interest: 0.17}
    usd: {value: 3.922, unit: NIS}
    eur: {value: 4.429, unit: NIS}
    interest: {value: 3.1, unit: "%"}
    prime-margin: {value: 1.5, unit: "%"}
