table: 6.5-5
title: Regulated offer for energy from diesel
from: 2025-01-01
decision: decisions 55805 and 62703
origin: book
unit: factor
values:
  insurance: {value: 0.0203, unit: "%"}
  density: {value: 0.82, unit: ton/kl}
  heat: {value: 40.4777, unit: MMBTU/ton}
  marketing: {value: 33.58, unit: NIS/ton, label: "At the prices of December 2000"}
  marketing-indexed: {value: 80, unit: "%"}
  ageing:
    label: "Theta, beyond so many running hours"
    0: 0.99
    24000: 0.985
    48000: 0.98
