id: pathway.exemptions
extends: pathway.table
title: Non-rateable reasons
key: [code]
sample: samples/exemptions.csv
fields:
  - use: pathway.code
  - use: pathway.listed
