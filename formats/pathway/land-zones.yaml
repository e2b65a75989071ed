id: pathway.land-zones
extends: pathway.table
title: Land zone groups
key: [code]
sample: samples/land-zones.csv
fields:
  - use: pathway.code
  - use: pathway.listed
