id: pathway.land-uses
extends: pathway.table
title: Land uses
key: [code]
sample: samples/land-uses.csv
fields:
  - use: pathway.code
  - use: pathway.listed
