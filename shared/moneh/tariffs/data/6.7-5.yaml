# `initial` is the rate in the tariff approval, and `rate` is that rate as the book indexes it for a year.
# `stepped` and `blended` are not indexed, and are looked up by the day of the connection request.
table: 6.7-5
title: Small solar plants
from: 2008-06-02
decision: decision 21601
origin: book
unit: agorot/kWh
values:
  2008: {initial: 201.00, label: "Joined in 2008"}
  2009: {initial: 197.00, label: "Joined in 2009"}
  2010: {initial: 204.00, label: "Joined in 2010"}
  2011: {initial: 193.00, label: "Joined in 2011"}
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 21601
origin: book
unit: agorot/kWh
values:
  2008: {rate: 278.63, label: "Joined in 2008"}
  2009: {rate: 261.29, label: "Joined in 2009"}
  2010: {rate: 260.63, label: "Joined in 2010"}
  2011: {rate: 241.08, label: "Joined in 2011"}
---
table: 6.7-5
from: 2010-07-26
decision: decision 30201
origin: book
unit: agorot/kWh
values:
  2010-household: {initial: 167.00, label: "Household, joined in 2010"}
  2011-household: {initial: 167.00, label: "Household, joined in 2011"}
  2010-business: {initial: 151.00, label: "Business, 2010-07-26 to 2011-08-31"}
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 30201
origin: book
unit: agorot/kWh
values:
  2010-household: {rate: 211.95, label: "Household, joined in 2010"}
  2011-household: {rate: 208.60, label: "Household, joined in 2011"}
  2010-business: {rate: 188.61, label: "Business, 2010-07-26 to 2011-08-31"}
---
table: 6.7-5
from: 2012-02-06
decision: decision 36202
origin: book
unit: agorot/kWh
values:
  2012-household: {initial: 122.00, label: "Household, joined in 2012"}
  2012-business: {initial: 90.00, label: "Business, joined in 2012"}
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 36202
origin: book
unit: agorot/kWh
values:
  2012-household: {rate: 148.46, label: "Household, joined in 2012"}
  2012-business: {rate: 109.52, label: "Business, joined in 2012"}
---
table: 6.7-5
from: 2012-06-04
decision: decision 1 of meeting 375
origin: book
unit: agorot/kWh
values:
  2012-by-august: {initial: 71.00, label: "Asked for its test by 2012-08-01"}
  2012-from-august: {initial: 65.00, label: "Asked for its test from 2012-08-01"}
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 1 of meeting 375
origin: book
unit: agorot/kWh
values:
  2012-by-august: {rate: 85.41, label: "Asked for its test by 2012-08-01"}
  2012-from-august: {rate: 78.20, label: "Asked for its test from 2012-08-01"}
---
table: 6.7-5
from: 2013-12-24
decision: decision 41709
origin: book
unit: agorot/kWh
values:
  2013-business-march: {initial: 45.00, label: "Business, 2013-03-03 to 2013-09-02"}
  2013-business-september: {initial: 49.00, label: "Business, 2013-09-03 to 2013-12-24"}
  2014-business: {initial: 52.60, label: "Business, 2013-12-24 to 2014-12-31"}
  2013-household: {initial: 70.00, label: "Household, 2013-03-03 to 2013-12-31"}
  2014-household: {initial: 64.35, label: "Household, 2014"}
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 41709
origin: book
unit: agorot/kWh
values:
  2013-business-march: {rate: 54.02, label: "Business, 2013-03-03 to 2013-09-02"}
  2013-business-september: {rate: 58.79, label: "Business, 2013-09-03 to 2013-12-24"}
  2014-business: {rate: 61.97, label: "Business, 2013-12-24 to 2014-12-31"}
  2013-household: {rate: 84.04, label: "Household, 2013-03-03 to 2013-12-31"}
  2014-household: {rate: 75.82, label: "Household, 2014"}
---
table: 6.7-5
from: 2015-01-11
decision: decision 45104
origin: book
unit: agorot/kWh
values:
  2015-business: {initial: 47.00, label: "Business, joined in 2015"}
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 45104
origin: book
unit: agorot/kWh
values:
  2015-business: {rate: 55.43, label: "Business, joined in 2015"}
---
table: 6.7-5
from: 2015-11-04
decision: decision 47801
origin: book
unit: agorot/kWh
values:
  2016-business: {initial: 37.00, label: "Business, from late 2015 to 2016-05-31"}
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 47801
origin: book
unit: agorot/kWh
values:
  2016-business: {rate: 43.72, label: "Business, from late 2015 to 2016-05-31"}
---
table: 6.7-5
from: 2018-08-28
decision: the arrangement of 2018
origin: book
unit: agorot/kWh
values:
  stepped:
    small: {up-to: {value: 15, unit: kW}, price: 48.00}
    large: {up-to: {value: 100, unit: kW}, price: 45.00}
---
table: 6.7-5
from: 2020-01-01
decision: the temporary provision for 2020
origin: book
unit: agorot/kWh
values:
  stepped.large.up-to: {value: 200, unit: kW}
---
table: 6.7-5
from: 2021-01-01
decision: the arrangement of 2018
origin: book
unit: agorot/kWh
values:
  stepped.large.up-to: {value: 100, unit: kW}
---
table: 6.7-5
from: 2021-03-01
decision: decision 62002
origin: book
unit: agorot/kWh
values:
  blended:
    1: {up-to: {value: 15, unit: kW}, price: 48.00}
    2: {up-to: {value: 100, unit: kW}, price: 41.00}
    3: {up-to: {value: 300, unit: kW}, price: 24.50}
    4: {up-to: {value: 630, unit: kW}, price: 18.18}
  top-factor: {value: 1.04, unit: factor, label: "D, on the last tier"}
---
table: 6.7-5
from: 2024-01-15
decision: decision 68103
origin: book
unit: agorot/kWh
values:
  blended:
    3: {price: 34.37}
    4: {price: 28.44}
  top-factor: {value: 1, unit: factor, label: "D, on the last tier"}
  peak:
    threshold: {value: 800, unit: kWh/kW/year}
    small: {up-to: {value: 300, unit: kW}, summer: 134.24, winter: 93.20, transition: 37.21}
    large: {summer: 120.11, winter: 83.39, transition: 33.29}
---
table: 6.7-5
from: 2025-02-01
decision: decision 70103
origin: book
unit: agorot/kWh
values:
  blended.2.price: 39.36
---
table: 6.7-5
from: 2026-01-01
due: 2027-01-01
decision: decision 70103
origin: book
unit: agorot/kWh
values:
  blended.2.price: 37.31
