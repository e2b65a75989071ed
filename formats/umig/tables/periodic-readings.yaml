id: umig.periodic-readings
extends: umig-tables.table
title: Periodic readings
description: The days up to which another system has sent a yearly volume. The next E11 starts there.
key: [ean, date]
sample: samples/periodic-readings.csv
fields:
  - use: umig-tables.ean
  - { name: date, type: date, required: true }
