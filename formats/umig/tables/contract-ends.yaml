id: umig.contract-ends
extends: umig-tables.table
title: A supplier's ended contracts
description: The days from which no more series are expected. The grid operator sends no update when a contract ends.
key: [ean, date]
sample: samples/contract-ends.csv
fields:
  - use: umig-tables.ean
  - { name: date, type: date, required: true, description: The first day after the contract. }
