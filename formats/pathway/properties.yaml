id: pathway.properties
extends: pathway.table
title: VG numbers and their tenancies
description: The numbers that a supply may value. A row with no tenancy is the header.
key: [vgNumber, tenancy]
sample: samples/properties.csv
fields:
  - use: pathway.vgNumber
  - use: pathway.tenancy
  - use: pathway.status
  - { name: statusDate, type: date }
  - { name: address }
