id: duos.intervals
extends: duos.table
title: Half-hourly import
description: One row for each point, half hour and unit.
key: [mprn, start, unit]
sample: samples/intervals.csv
fields:
  - use: duos.mprn
  - { name: start, type: instant, required: true, description: "With Z or an offset; otherwise local time." }
  - { name: unit, type: code, required: true, values: [kW, kWh, kVAr, kVArh, kVA] }
  - { use: duos.measure, name: value, required: true }
