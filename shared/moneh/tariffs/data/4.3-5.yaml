table: 4.3-5
title: Digging, laying and restoring (H)
from: 2025-07-01
due: 2026-07-01
decision: decision 12905
origin: book
unit: NIS
values:
  1: {value: 3488.81, label: "Digging, laying and restoring (H)"}
  2: {value: 0.5, unit: factor, label: The share of H when the applicant digs}
  3: {value: 87.22, unit: NIS/m, label: "Digging, laying and restoring, by the metre"}
