id: duos.transactions
extends: duos.table
title: Chargeable transactions
description: Fieldwork done and services used. One that is billed cannot change; a negative quantity under a new id credits it.
key: [id]
sample: samples/transactions.csv
fields:
  - { use: duos.plain, name: id, required: true, identifier: true }
  - use: duos.supplier
  - { name: date, type: date, required: true }
  - { use: duos.plain, name: type, required: true, upperCase: true }
  - { use: duos.mprn, required: false, description: "Empty for a charge at summary level, such as keypad services." }
  - { use: duos.plain, name: reference, description: The supplier's own reference. }
  - { name: quantity, type: decimal, digits: 10, maxDecimals: 6, default: 1 }
