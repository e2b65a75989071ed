id: simel.early-closures
title: Early final closures
description: From 08:00 on the date, a suspended retailer's months are final.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [retailer, through]
sample: samples/early-closures.csv
fields:
  - { name: retailer, required: true, identifier: true, upperCase: true, zeroPad: 4, length: 4 }
  - { name: through, type: month, required: true, description: The last month that is closed. }
  - { name: date, type: date, required: true }
