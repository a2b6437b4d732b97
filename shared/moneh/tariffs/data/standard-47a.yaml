table: standard-47a
title: Voluntary shedding, who may join and how a call is measured
from: 2025-03-01
decision: Noga's leaflet of April 2025
origin: secondary
unit: hours
values:
  least-power: {value: 173, unit: kW}
  voluntary: {shortest: 1, longest: 4}
  commitment: {shortest: 4, longest: 4, notice: 4, short-hour: {value: 4, label: What an hour not shed in full counts as}}
  baseline: {unit: days, weekday: 7, other: 3}
