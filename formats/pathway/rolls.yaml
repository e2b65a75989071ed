id: pathway.rolls
extends: pathway.table
title: Valuation rolls
description: Written with as many digits as the configured structure has.
key: [roll]
sample: samples/rolls.csv
fields:
  - { name: roll, type: digits, maxLength: 5, required: true }
  - use: pathway.listed
