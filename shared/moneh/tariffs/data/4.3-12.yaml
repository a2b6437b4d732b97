table: 4.3-12
title: Refund for a transformer room
from: 2025-07-01
due: 2026-07-01
decision: decision 65108
origin: book
unit: NIS
values:
  building: {value: 7488.5, unit: NIS/m2, label: Building the room}
  use: {value: 17688.8, label: Right to use a room for one transformer}
  further-transformer: {value: 6570.8, label: Right of use for each further transformer}
