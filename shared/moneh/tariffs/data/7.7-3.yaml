table: 7.7-3
title: The system operator's monthly fee for a supplier's plans and account
from: 2021-01-01
due: 2022-01-01
decision: the tariff book of January 2026
origin: book
unit: NIS/month
values:
  fee: {value: 1975, label: "1,800 NIS of January 2010, linked to the consumer price index known on 2020-01-01"}
