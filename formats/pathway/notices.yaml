id: pathway.notices
extends: pathway.own
title: The valuation notice extract, as CSV
description: For a mail merge. Any other column is an amount, named after its valuation type.
sample: samples/notices.csv
codec: delimited
header: true
otherColumns: decimal
fields:
  - { name: noticeDate, type: date, required: true }
  - use: pathway.valuation
  - { name: assessment }
  - { name: owner }
  - { name: postalAddress }
  - { name: address }
  - use: pathway.commonValues
