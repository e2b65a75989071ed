id: pathway.valuation-years
extends: pathway.table
title: Valuation years
key: [year]
sample: samples/valuation-years.csv
fields:
  - { name: year, type: digits, length: 4, required: true }
  - use: pathway.listed
