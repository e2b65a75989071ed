id: duos.read-schedule
extends: duos.table
title: Read cycles
description: The dates on which each cycle's meters are to be read.
key: [cycle, date]
sample: samples/read-schedule.csv
fields:
  - { name: cycle, required: true, upperCase: true }
  - { name: date, type: date, required: true }
  - { name: cancelled, type: boolean }
