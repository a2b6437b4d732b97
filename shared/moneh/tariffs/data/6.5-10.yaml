# Annex A. The rest of the table says which price applies to which producer, and prints no figure.
table: 6.5-10
title: Cap on energy sold out of power assigned to a supplier
from: 2025-07-01
decision: decisions 55801 to 70502
origin: book
unit: factor
values:
  beyond-hours: {0: 3, 100: 2, 200: 1.5}
  gas-failure: 1.1
