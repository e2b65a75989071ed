id: pathway.reasons
extends: pathway.table
title: Calculation reasons
key: [code]
sample: samples/reasons.csv
fields:
  - use: pathway.code
  - use: pathway.listed
