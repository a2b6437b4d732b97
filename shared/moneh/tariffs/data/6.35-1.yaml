table: 6.35-1
title: The flat generation component for solar with no production plan
from: 2026-01-01
due: 2026-07-01
decision: decision 72806
origin: book
unit: agorot/kWh
values:
  solar-lv: {rate: 21.71, label: "Low-voltage solar, with losses"}
