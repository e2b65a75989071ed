id: simel.holidays
title: Holidays
description: Days that are not working days, besides weekends and Spain's national holidays.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [date]
sample: samples/holidays.csv
fields:
  - { name: date, type: date, required: true }
  - { name: name, maxLength: 255 }
