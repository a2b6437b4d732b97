table: 6.5-6
title: Regulated offer for a start on diesel
from: 2025-01-01
decision: decisions 55801 and 62703
origin: book
unit: NIS/MW
values:
  combined-cold: {value: 8.8, label: "Combined cycle: a very cold, cold or warm start"}
  combined-hot: {value: 4.4, label: "Combined cycle: a hot start"}
  flexible-open: {value: 5.9, label: "Flexible open cycle"}
  diesel-unit: {value: 5.9, label: "Diesel units"}
