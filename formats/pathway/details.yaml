id: pathway.details
extends: pathway.own
title: Changes to property and rating details, for Pathway
description: What a supply's extras added, changed or removed. gridpost writes it and does not load it.
sample: samples/details.csv
codec: delimited
header: true
fields:
  - { name: action, type: code, required: true, values: [add, change, remove] }
  - use: pathway.vgNumber
  - use: pathway.tenancy
  - { name: assessment }
  - { name: kind, required: true }
  - { name: level, type: code, required: true, values: [property, parcel, assessment] }
  - { name: slot, description: Tells apart several details of one kind. }
  - { name: value, required: true }
  - { name: period, type: integer }
  - { name: suspended, type: date }
  - { name: units, type: integer }
  - { name: rateability, type: decimal }
