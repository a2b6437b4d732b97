table: standard-51
title: Assigning a customer with a basic meter to a supplier
from: 2024-07-01
decision: decision 68807
origin: book
values:
  reading-days: {value: 2, unit: working days, label: The days for a verified reading before the month's last working day}
