table: 8.1-1
title: System charges
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  total:
    winter: {off-peak: 8.48, peak: 10.92}
    transition: {off-peak: 8.44, peak: 8.61}
    summer: {off-peak: 8.63, peak: 12.94}
    mean: 8.99
  utility:
    winter: {off-peak: 5.14, peak: 7.50}
    transition: {off-peak: 5.10, peak: 5.26}
    summer: {off-peak: 5.29, peak: 9.45}
    mean: 5.63
  private-producers:
    winter: {off-peak: 2.75, peak: 2.83}
    transition: {off-peak: 2.75, peak: 2.75}
    summer: {off-peak: 2.75, peak: 2.89}
    mean: 2.77
  operator:
    winter: {off-peak: 0.59, peak: 0.59}
    transition: {off-peak: 0.59, peak: 0.59}
    summer: {off-peak: 0.59, peak: 0.59}
    mean: 0.59
  general-tariff: 9.09
  social-tariff: 0.50
