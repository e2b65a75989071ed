id: duos.transaction-prices
extends: duos.table
title: Prices of transactions
description: In pounds before VAT. A price holds until the next one for its type.
key: [type, from]
sample: samples/transaction-prices.csv
fields:
  - { name: type, required: true, upperCase: true }
  - { name: from, type: date, required: true }
  - { name: fieldwork, type: boolean, required: true }
  - { name: price, type: decimal, required: true, digits: 7, maxDecimals: 10 }
