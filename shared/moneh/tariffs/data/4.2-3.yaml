# By kV, then by the range of amperes.
table: 4.2-3
title: Oil-filled metering tanks
from: 2025-07-01
due: 2026-07-01
decision: decision 12906
origin: book
unit: NIS
values:
  24kv:
    50-100: {purchase: 59931, installation: 2103, total: 62034}
    100-200: {purchase: 48772, installation: 2103, total: 50876}
    200-400: {purchase: 43280, installation: 2103, total: 45383}
  36kv:
    0-50: {purchase: 119893, installation: 2103, total: 121996}
    50-100: {purchase: 88487, installation: 2103, total: 90591}
    100-200: {purchase: 77916, installation: 2103, total: 80019}
    200-400: {purchase: 51814, installation: 2103, total: 53917}
