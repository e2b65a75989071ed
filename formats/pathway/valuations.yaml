id: pathway.valuations
extends: pathway.own
title: Valuations, and the clean Pathway import, as CSV
description: Any other column is an amount, named after its valuation type (NAV, or NAVAdjusted).
sample: samples/valuations.csv
codec: delimited
header: true
otherColumns: decimal
key: [vgNumber, tenancy]
fields:
  - use: pathway.valuation
  - { name: calculated, label: Calculation Date, type: date }
  - { name: remarks, maxLength: 100 }
  - use: pathway.commonValues
