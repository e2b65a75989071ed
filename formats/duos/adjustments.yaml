id: duos.adjustments
extends: duos.table
title: Adjustments and other services
description: Each is itemised on the next bill. Give a quantity of kWh to be priced by the tariff, or an amount.
key: [mprn, reference]
sample: samples/adjustments.csv
fields:
  - { name: reference, type: digits, required: true, identifier: true }
  - use: duos.mprn
  - { name: from, type: date, required: true }
  - { name: to, type: date, required: true, description: The day after its last. }
  - { name: charge, type: code, default: unit, values: [unit, standing, capacity, reactive, service] }
  - { name: band, upperCase: true }
  - { name: quantity, type: decimal, digits: 10, maxDecimals: 6 }
  - { name: amount, type: decimal, digits: 10, maxDecimals: 2 }
  - { name: reason }
