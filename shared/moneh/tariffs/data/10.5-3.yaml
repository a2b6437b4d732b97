table: 10.5-3
title: Forecast yearly energy in private deals, by network rate
from: 2025-01-01
decision: decision 70004
origin: book
unit: GWh
values:
  hv-near: {value: 0, label: Table 7.2-2}
  hv: {value: 5273, label: Table 7.2-1}
  mv-bulk: {value: 1332, label: Table 7.4-2}
  mv: {value: 13152, label: Table 7.4-1}
  mv-near-mv: {value: 139, label: Table 7.3-2}
  mv-near-hv: {value: 10, label: Table 7.3-1}
  lv-bulk: {value: 51, label: Table 7.4-4}
  lv: {value: 4095, label: Table 7.4-3}
  lv-near-mv: {value: 6, label: Table 7.5-1}
  lv-near-lv: {value: 0, label: Table 7.5-2}
