table: 6.4-2
title: Haulage and marketing of fuel oil
from: 2005-12-18
decision: decision 16805
origin: book
unit: NIS/ton
values:
  haulage: {value: 54, label: "At the prices of July 2005"}
  indexed: {value: 80, unit: "%", label: "The share that follows the consumer price index"}
