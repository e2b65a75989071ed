id: pathway.rate-types
extends: pathway.table
title: Rate types
key: [code]
sample: samples/rate-types.csv
fields:
  - use: pathway.code
  - use: pathway.listed
  - { name: unitBased, type: boolean }
