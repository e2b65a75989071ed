id: pathway.rentals
extends: pathway.own
title: Rental records as XML
description: Each replaces an assessment's rental record, with its floors and groups.
sample: samples/rentals.xml
codec: xml
typed: true
record: rentals/rental
key: [assessment]
fields:
  - use: pathway.rentalKey
  - use: pathway.rental
  - { name: floors, path: floors/item, fields: [{ use: pathway.floor }] }
  - { name: groups, path: groups/item, fields: [{ use: pathway.group }] }
