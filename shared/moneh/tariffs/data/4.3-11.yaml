table: 4.3-11
title: Acceptance test of a low-voltage installation
from: 2025-07-01
due: 2026-07-01
decision: decision 4 of meeting 633
origin: book
unit: NIS
values:
  first: {value: 529.7, label: Test of an installation}
  repeat: {value: 265.4, label: "Repeated test, or test of a generator or a charging point"}
