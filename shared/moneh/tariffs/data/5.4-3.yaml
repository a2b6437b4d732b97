table: 5.4-3
title: Smart meter on request
from: 2026-01-01
due: 2027-01-01
decision: decision 62404
origin: book
unit: NIS
values:
  1: {value: 249.29, label: "Installing a smart meter at the customer's request"}
