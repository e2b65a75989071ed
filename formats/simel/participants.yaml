id: simel.participants
title: Market participants
description: The distributors and retailers that the concentrator knows. A row adds a participant or updates the one with its code and kind.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [code, kind]
sample: samples/participants.csv
fields:
  - { name: code, required: true, identifier: true, upperCase: true, zeroPad: 4, length: 4 }
  - { name: kind, type: code, required: true, values: [distributor, retailer] }
  - { name: from, type: date, required: true, description: "The first day, in Madrid." }
  - { name: to, type: date, description: The first day on which it no longer takes part. }
