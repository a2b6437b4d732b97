# Each whole `step` away from the standard changes the tariff by `change`.
table: 6.8-2
title: Pumped storage that beats or misses the standard performance
from: 2009-11-08
decision: decision 27902
origin: book
unit: "%"
values:
  ramp:
    standard: {value: 2.5, unit: "%/s"}
    better: {step: {value: 1, unit: "%/s"}, change: 2}
    worse: {step: {value: 0.5, unit: "%/s"}, change: -7}
  churning:
    standard: {value: 12, unit: s}
    better: {step: {value: 2, unit: s}, change: 2}
    worse: {step: {value: 1, unit: s}, change: -3}
  transition:
    better: {step: {value: 10, unit: s}, change: 1}
    worse: {step: {value: 10, unit: s}, change: -3}
    far-worse: {beyond: {value: 40, unit: s}, step: {value: 10, unit: s}, change: -10}
  full-load:
    standard: {value: 8, unit: hours}
    better: {step: {value: 1, unit: hours}, change: 1.5}
