table: 4.2-2
title: Communications for a plant at medium voltage
from: 2025-07-01
due: 2026-07-01
decision: decision 12906
origin: book
unit: NIS
values:
  1: {value: 89772.52, label: "Communications system for a plant, built by the utility"}
  2: {value: 10807.60, label: A year's operation and upkeep of a plant's communications system}
