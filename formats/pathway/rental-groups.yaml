id: pathway.rental-groups
extends: pathway.own
title: Rental groups
description: A row adds a group to an assessment's rental record, or replaces the one with its type of unit.
sample: samples/rental-groups.csv
codec: delimited
header: true
key: [assessment, unitType]
fields:
  - use: pathway.rentalKey
  - use: pathway.group
  - use: pathway.remove
