table: 5.2-3
title: Time-of-use rates for the East Jerusalem company's customers
from: 2025-07-01
due: 2026-07-01
decision: decision 70402
origin: book
unit: agorot/kWh
values:
  taoz-lv-east-jerusalem:
    winter: {off-peak: 42.38, peak: 106.18}
    transition: {off-peak: 41.63, peak: 46.07}
    summer: {off-peak: 47.83, peak: 153.10}
    capacity: {value: 3.54, unit: NIS/kVA/year}
  taoz-mv-east-jerusalem:
    winter: {off-peak: 34.71, peak: 98.51}
    transition: {off-peak: 33.96, peak: 38.40}
    summer: {off-peak: 40.16, peak: 145.43}
    capacity: {value: 26.79, unit: NIS/kVA/year}
