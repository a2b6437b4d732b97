table: standard-220f
title: Terms of the first tender for grid storage
from: 2023-10-30
decision: decision 67305
origin: book
values:
  eligibility:
    least-power: {value: 16, unit: MW}
    most-power: {value: 150, unit: MW}
    least-duration: {value: 4, unit: hours}
    voltage: {value: 161, unit: kV}
  connection:
    unit: factor
    small-storage: {value: 30, unit: "%"}
    large-storage: {value: 200, unit: "%"}
    solar-weight: 0.8
    storage-weight: 0.7
    power-factor: 0.9
  guarantee: {value: 75, unit: NIS/kWh}
  deadline:
    unit: months
    binding: 36
    with-transformers: 4
    grace: 7
    extension: 5
    most-extensions: {value: 3, unit: times}
  last-year: {value: 2042, unit: year, label: "The tariff ends with this year, or later by deadline.with-transformers"}
