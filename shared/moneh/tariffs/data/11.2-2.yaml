# The book prints the same values for each of the three seasons.
table: 11.2-2
title: Pollution premiums for renewable producers
from: 2004-07-13
decision: decision 14503
origin: book
unit: agorot/kWh
values:
  off-peak: {particulates: 0.371, nox: 2.594, sox: 4.133, co2: 2.559, total: 9.692}
  shoulder: {particulates: 0.475, nox: 1.197, sox: 2.680, co2: 1.734, total: 6.110}
  peak: {particulates: 0.532, nox: 3.117, sox: 1.653, co2: 2.821, total: 8.162}
  deduction: {unit: agorot/g, particulates: 4.152, nox: 1.049, sox: 1.394, co2: 0.003}
