table: 6.3-1
title: The generation component
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  weighted:
    winter: {off-peak: 17.49, peak: 69.84}
    transition: {off-peak: 16.79, peak: 19.95}
    summer: {off-peak: 20.54, peak: 113.76}
    mean: 28.90
  utility:
    winter: {off-peak: 16.75, peak: 67.04}
    transition: {off-peak: 16.08, peak: 19.09}
    summer: {off-peak: 19.67, peak: 109.25}
    mean: 26.82
  private-producers:
    winter: {off-peak: 17.20, peak: 68.31}
    transition: {off-peak: 16.51, peak: 19.62}
    summer: {off-peak: 20.20, peak: 111.15}
    mean: 33.09
  distribution-purchases:
    winter: {off-peak: 23.21, peak: 91.10}
    transition: {off-peak: 22.28, peak: 26.51}
    summer: {off-peak: 27.26, peak: 147.84}
    mean: 26.38
  weighted-variable:
    winter: {off-peak: 15.05, peak: 22.09}
    transition: {off-peak: 14.33, peak: 18.11}
    summer: {off-peak: 17.49, peak: 23.00}
    mean: 16.84
  utility-variable:
    winter: {off-peak: 15.02, peak: 22.05}
    transition: {off-peak: 14.30, peak: 18.08}
    summer: {off-peak: 17.46, peak: 22.96}
    mean: 16.69
  private-producers-variable:
    winter: {off-peak: 13.56, peak: 19.90}
    transition: {off-peak: 12.91, peak: 16.32}
    summer: {off-peak: 15.76, peak: 20.72}
    mean: 15.66
  distribution-purchases-variable:
    winter: {off-peak: 14.35, peak: 21.06}
    transition: {off-peak: 13.66, peak: 17.27}
    summer: {off-peak: 16.67, peak: 21.93}
    mean: 15.13
  weighted-fixed:
    winter: {off-peak: 2.44, peak: 47.75}
    transition: {off-peak: 2.47, peak: 1.84}
    summer: {off-peak: 3.05, peak: 90.76}
    mean: 12.06
  utility-fixed:
    winter: {off-peak: 1.72, peak: 44.99}
    transition: {off-peak: 1.78, peak: 1.02}
    summer: {off-peak: 2.21, peak: 86.29}
    mean: 10.13
  private-producers-fixed:
    winter: {off-peak: 3.64, peak: 48.41}
    transition: {off-peak: 3.60, peak: 3.30}
    summer: {off-peak: 4.44, peak: 90.43}
    mean: 17.43
  distribution-purchases-fixed:
    winter: {off-peak: 8.86, peak: 70.04}
    transition: {off-peak: 8.62, peak: 9.25}
    summer: {off-peak: 10.58, peak: 125.91}
    mean: 11.25
