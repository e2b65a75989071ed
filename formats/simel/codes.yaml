id: simel.codes
title: Full code lists
description: Completes the lists of which gridpost knows only a part. Once a list has a row, a code that is in neither is an error.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [list, code]
sample: samples/codes.csv
fields:
  - { name: list, type: code, required: true, values: [tariffs, timeBands, provinces, demandTypes, reasons] }
  - { name: code, required: true, upperCase: true, maxLength: 10, matches: "[A-Z0-9]+" }
  - { name: meaning, maxLength: 255 }
