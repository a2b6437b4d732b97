# The table keeps the three bands of 2005. Today's calendar has no shoulder.
table: 6.1-1
title: Time-of-use factors for private producers
from: 2005-09-27
decision: decision 16401
origin: book
unit: factor
values:
  winter: {off-peak: 0, shoulder: 0.822, peak: 1.399}
  transition: {off-peak: 0, shoulder: 0.715, peak: 1.2}
  summer: {off-peak: 0, shoulder: 0.911, peak: 1.445}
