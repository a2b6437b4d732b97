table: 6.5-12
title: Factors for a late report of unavailability
from: 2026-01-01
decision: decisions 55801 to 72708
origin: book
unit: factor
values:
  notice: {value: 8, unit: hours}
  combined: {early: 10, late: 12, unknown: 15}
  open: {early: 20, late: 24, unknown: 30}
