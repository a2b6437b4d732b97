table: 6.5-12
title: Factors for a late report of unavailability
from: 2026-01-01
decision: decisions 55801 to 72708
origin: book
unit: factor
values:
  notice: {value: 8, unit: hours}
  combined: {known-early: 10, known-late: 12, unknown: 15}
  open: {known-early: 20, known-late: 24, unknown: 30}
