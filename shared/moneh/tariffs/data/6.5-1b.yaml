# Keys are the table's rows, which are not those of 6.5-1a. `term` runs from commercial operation.
# The quota that rows 5 to 7 share is left out: it is printed as 110 MW, though its parts need at least 850.
table: 6.5-1b
title: Terms of entitlement on the transmission grid
from: 2026-01-01
decision: decisions 55805 to 71101
origin: book
unit: years
values:
  1: {term: 15, label: "Alon Tavor, combined cycle"}
  2: {term: 20, quota: {value: 230, unit: MW}, label: "Alon Tavor, flexible open cycle"}
  3: {term: 15, label: "Alon Tavor, diesel units"}
  4: {term: 20, quota: {value: 500, unit: MW}, label: "Units built under decision 55510"}
  5: {term: 20, label: "Combined cycle approved by 2019-01-01"}
  6: {term: 20, label: "Industrial open cycle approved by 2020-01-01"}
  7: {term: 20, label: "Flexible open cycle approved by 2020-01-01"}
  8: {term: 20, label: "Fixed availability under decision 24102"}
  9: {term: 20, label: "Variable availability under decision 24102"}
  10: {term: 20, label: "Cogeneration"}
  11: {quota: {value: 2000, unit: MW}, label: "Renewable plants, with or without storage"}
  12: {term: 20, label: "Pumped storage"}
  13: {term: 15, label: "Hagit, combined cycle 3, 4 and 7"}
  14: {term: 15, label: "Hagit, combined cycle 5, 6 and 8"}
  15: {term: 15, label: "Ramat Hovav, gas turbine 1"}
  16: {term: 15, label: "Ramat Hovav, gas turbine 2"}
  17: {term: 15, label: "Ramat Hovav, gas turbines 3 to 5"}
  18: {term: 20, label: "Ramat Hovav, gas turbine 6"}
  19: {term: 20, label: "Ramat Hovav, gas turbine 7"}
  20: {term: 20, label: "Ramat Hovav, gas turbines 8 and 9"}
  21: {term: 20, label: "Eshkol, combined cycle 1 and 2"}
  22: {term: 20, label: "Eshkol, combined cycle 3 and 4"}
  23: {term: 3, label: "Eshkol, steam unit 6, as its licence runs"}
  24: {term: 3, label: "Eshkol, steam unit 7, as its licence runs"}
  25: {term: 3, label: "Eshkol, steam unit 8, as its licence runs"}
  26: {term: 3, label: "Eshkol, steam unit 9, as its licence runs"}
  27: {term: 20, label: "Eshkol, the added combined cycle"}
  29:
    label: "Combined cycles under decision 70804"
    term: {value: 299, unit: months}
    quota: {value: 4, unit: units}
    least: {value: 630, unit: MW}
    most: {value: 900, unit: MW}
  30: {quota: {value: 300, unit: MW}, label: "Energy from waste"}
  31: {quota: {value: 600, unit: MW}, most: {value: 150, unit: MW}, label: "Storage with no generating plant"}
