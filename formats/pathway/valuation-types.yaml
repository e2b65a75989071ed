id: pathway.valuation-types
extends: pathway.table
title: Valuation types
description: The kinds of value that a valuation holds. The tape sequence is a type's place among a supply's values.
key: [code]
sample: samples/valuation-types.csv
fields:
  - use: pathway.code
  - use: pathway.listed
  - { name: sequence, label: Tape Sequence, type: integer, checks: [{ code: pathway.invalid-value, min: 1 }] }
