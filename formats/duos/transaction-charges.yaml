id: duos.transaction-charges
extends: duos.bill
title: Transaction charges
description: What backs one fieldwork or non-fieldwork invoice.
names: ["DUOS_TRANSACTIONS_{month:month}_{invoice}.csv"]
sample: samples/DUOS_TRANSACTIONS_202610_900002.csv
records:
  - type: header
    role: header
    fields:
      - use: duos.billHeader
  - type: detail
    fields:
      - use: duos.billLine
      - { name: id, required: true }
      - { use: duos.mprn, required: false }
      - { name: date, type: date, pattern: yyyyMMdd, required: true }
      - { name: type, label: Transaction type, required: true }
      - { name: reference, label: Supplier's reference }
      - { use: duos.volume, name: quantity, required: true }
      - { use: duos.volume, name: price, maxDecimals: 10, required: true }
      - { use: duos.money, name: net, required: true }
  - type: footer
    role: trailer
    fields:
      - use: duos.billFooter
