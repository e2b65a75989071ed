id: simel.combinations
title: Valid combinations of voltage, tariff and time bands
description: Until a row is loaded, every combination passes.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [voltage, tariff, timeBands, from]
sample: samples/combinations.csv
fields:
  - use: simel.voltage
  - { name: tariff, required: true, upperCase: true, maxLength: 4 }
  - { name: timeBands, required: true, upperCase: true, maxLength: 4 }
  - { name: from, type: date, required: true, description: "The first day, in Madrid." }
  - { name: to, type: date, description: The first day on which it is no longer valid. }
