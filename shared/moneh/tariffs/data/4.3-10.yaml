# By the range of amperes, on three phases. The book prints 3x360 between 3x500 and 3x800; we read 3x630.
table: 4.3-10
title: Metering cabinet for a plant added to an existing installation
from: 2025-07-01
due: 2026-07-01
decision: decision 63514
origin: book
unit: NIS
values:
  installed:
    label: "Metering cabinet, installed"
    125-160: 6862.96
    200-350: 7287.00
    400-500: 8457.15
    630-630: 9627.31
    800-910: 10797.47
  cabinet-only: {value: 4477.06, label: "Metering cabinet, without installation"}
