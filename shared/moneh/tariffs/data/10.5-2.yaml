table: 10.5-2
title: Forecast energy through each segment of the network
from: 2025-01-01
decision: decision 70004
origin: book
unit: GWh
values:
  utility-generation:
    winter: {off-peak: 5702, peak: 1692}
    transition: {off-peak: 9819, peak: 1618}
    summer: {off-peak: 10401, peak: 2205}
    total: 31437
  private-purchases:
    winter: {off-peak: 5187, peak: 1959}
    transition: {off-peak: 9024, peak: 1578}
    summer: {off-peak: 10790, peak: 2608}
    total: 31146
  generation-component:
    winter: {off-peak: 10889, peak: 3651}
    transition: {off-peak: 18843, peak: 3196}
    summer: {off-peak: 21191, peak: 4813}
    total: 62583
  bilateral-generation:
    winter: {off-peak: 1935, peak: 549}
    transition: {off-peak: 4118, peak: 949}
    summer: {off-peak: 2365, peak: 444}
    total: 10360
  required-generation:
    winter: {off-peak: 12824, peak: 4199}
    transition: {off-peak: 22962, peak: 4145}
    summer: {off-peak: 23556, peak: 5257}
    total: 72942
  hv-with-storage:
    winter: {off-peak: 12708, peak: 4162}
    transition: {off-peak: 22756, peak: 4108}
    summer: {off-peak: 23344, peak: 5210}
    total: 72288
  hv:
    winter: {off-peak: 12214, peak: 4162}
    transition: {off-peak: 22037, peak: 4108}
    summer: {off-peak: 22809, peak: 5210}
    total: 70540
  mv-bulk:
    winter: {off-peak: 10762, peak: 3869}
    transition: {off-peak: 19299, peak: 3716}
    summer: {off-peak: 20256, peak: 4831}
    total: 62733
  mv:
    winter: {off-peak: 9901, peak: 3554}
    transition: {off-peak: 17849, peak: 3411}
    summer: {off-peak: 18949, peak: 4495}
    total: 58158
  lv-bulk:
    winter: {off-peak: 6343, peak: 2589}
    transition: {off-peak: 11121, peak: 2233}
    summer: {off-peak: 12221, peak: 2974}
    total: 37481
  lv:
    winter: {off-peak: 6220, peak: 2539}
    transition: {off-peak: 10912, peak: 2191}
    summer: {off-peak: 11994, peak: 2919}
    total: 36774
