# Credits are negative. The book prints row 21 so, and calls row 26 a credit without printing its sign.
table: 5.4-2
title: Extended services
from: 2026-01-01
due: 2027-01-01
decision: decision 69208
origin: book
unit: NIS
values:
  1: {value: 58.00, label: "No access for a commercial visit, though arranged"}
  2: {value: 58.00, label: "No access for a meter reader, though arranged"}
  3: {value: 52.92, label: "No access to replace a fuse, though arranged"}
  4: {value: 122.00, label: "Meter test, single-phase"}
  5: {value: 150.00, label: "Meter test, any other meter"}
  6: {value: 89.00, label: "Removing and installing a meter"}
  7: {value: 422.50, label: "Illegal use"}
  8: {value: 92.40, label: "Disconnection at the meter or fuse"}
  9: {value: 79.20, label: "Reconnection at the meter or fuse"}
  10: {value: 330.00, label: "Disconnection or reconnection elsewhere"}
  11: {value: 7.70, label: "Registration at the office"}
  12: {value: 31.00, label: "Registration outside the office"}
  13: {value: 11.90, label: "Notice before disconnection"}
  14: {value: 46.20, label: "Dishonoured cheque"}
  15: {value: 8.00, label: "Commission on a returned cheque"}
  16: {value: 12.00, label: "Returned standing order"}
  17: {value: 27.50, label: "Dishonoured card payment"}
  18: {value: 79.20, label: "Collection at the premises"}
  19: {value: 17.00, label: "First copy of a bill"}
  20: {value: 5.00, label: "Each further copy of a bill"}
  21: {value: -3.84, label: "Credit for paying by standing order"}
  22: {value: 52.92, label: "Replacing the utility's fuse"}
  23: {value: 30.00, label: "Accepting post-dated cheques"}
  24: {value: 17.00, label: "Certificate of use, or of no debt"}
  25: {value: 95.70, label: "Special meter reading"}
  26: {value: -0.91, label: "Credit for a bill sent by email"}
  27: {value: 898.00, label: "Repeated illegal use, one meter"}
  28: {value: 1586.00, label: "Repeated illegal use, two meters"}
  29: {value: 8.00, label: "Each 1,000 NIS paid by card beyond 10,000 NIS"}
  30: {value: 65.00, label: "Monthly user fee of the customer-assignment system"}
