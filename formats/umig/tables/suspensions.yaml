id: umig.suspensions
extends: umig-tables.table
title: Suspensions
description: Quarter-hour values that are stopped while improper use is investigated.
key: [ean, from]
sample: samples/suspensions.csv
fields:
  - use: umig-tables.ean
  - { name: from, type: date, required: true }
  - { name: to, type: date, description: "The day of reactivation, once the case has proved unfounded." }
