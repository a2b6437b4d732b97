# Our copy of the book lost the payment column. It is whole in Standard 47a(g)(2), as Noga's leaflet quotes it.
table: 9.2-4
title: Voluntary shedding, payment by the share delivered
from: 2015-04-20
decision: decision 46003
origin: book
unit: share
values:
  tier:
    1: {at-least: 0.8, factor: 1}
    2: {at-least: 0.3, factor: 0.8}
    3: {at-least: 0.1, factor: 0.6}
  penalty: 0.1
