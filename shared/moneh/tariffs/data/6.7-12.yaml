table: 6.7-12
title: Biomass and waste
from: 2015-02-23
decision: decision 45403
origin: book
unit: agorot/kWh
values:
  formula:
    base: 41.90
    shares: {unit: share, cpi: 0.35, usd: 0.65, interest: 0.29}
    usd: {value: 3.88, unit: NIS}
    interest: {value: 2.66, unit: "%"}
