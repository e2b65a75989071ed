id: umig.indexes
extends: umig-tables.table
title: Meter indexes
description: What the digital meters have counted, in kWh. A row adds an index or replaces the one of its register and time.
key: [ean, register, time]
sample: samples/indexes.csv
fields:
  - use: umig-tables.ean
  - name: register
    type: code
    required: true
    values:
      A+: "Offtake, each quarter hour"
      A-: "Injection, each quarter hour"
      A+HI: "Offtake in the high hours, at midnight"
      A+LO: "Offtake in the low hours, at midnight"
      A-HI: "Injection in the high hours, at midnight"
      A-LO: "Injection in the low hours, at midnight"
  - { name: time, type: instant, required: true }
  - { name: value, type: decimal, required: true, maxDecimals: 3 }
  - name: newMeter
    type: decimal
    maxDecimals: 3
    description: When the meter is replaced at this midnight, the new one's first index. `value` is then the old one's last.
  - { name: flag, description: An event or error that the meter reported with the index. }
