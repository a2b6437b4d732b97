table: 10.1-1
title: Energy losses in each segment of the network, the same in every season and band
from: 2021-01-01
decision: the tariff book of January 2026
origin: book
unit: "%"
values:
  generation: {loss: 4.60, factor: 104.82}
  transmission: {loss: 0.90, factor: 100.91}
  substations: {loss: 0.31, factor: 100.31}
  mv-lines: {loss: 0.84, factor: 100.85}
  distribution-transformers: {loss: 1.43, factor: 101.45}
  lv-lines: {loss: 1.58, factor: 101.60}
