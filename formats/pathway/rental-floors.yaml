id: pathway.rental-floors
extends: pathway.own
title: Rental floors
description: A row adds a floor to an assessment's rental record, or replaces the one with its number and usage.
sample: samples/rental-floors.csv
codec: delimited
header: true
key: [assessment, floor, usage]
fields:
  - use: pathway.rentalKey
  - use: pathway.floor
  - use: pathway.remove
