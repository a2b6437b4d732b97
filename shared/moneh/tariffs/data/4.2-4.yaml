# By kV, then by the range of amperes. 13_2kv is 13.2 kV.
table: 4.2-4
title: Current and voltage transformers in a metering cubicle
from: 2025-07-01
due: 2026-07-01
decision: decision 12906
origin: book
unit: NIS
values:
  13_2kv:
    50-100: {purchase: 65064, installation: 2103, total: 67167}
    100-200: {purchase: 64594, installation: 2103, total: 66697}
    200-400: {purchase: 60835, installation: 2103, total: 62938}
  24kv:
    50-100: {purchase: 53797, installation: 2103, total: 55900}
    100-200: {purchase: 50755, installation: 2103, total: 52858}
    200-400: {purchase: 50986, installation: 2103, total: 53089}
  36kv:
    50-100: {purchase: 71521, installation: 2103, total: 73624}
    100-200: {purchase: 67791, installation: 2103, total: 69894}
    200-400: {purchase: 68256, installation: 2103, total: 70359}
