id: duos.tariff-rules
extends: duos.table
title: Tariff determination table
description: The first row that a meter point matches gives its tariff, and an empty cell matches anything. Since order matters, a file replaces the whole table.
sample: samples/tariff-rules.csv
fields:
  - use: duos.tariff
  - use: duos.characteristics
  - { name: kind, type: code, values: [interval, non-interval, unmetered] }
  - { use: duos.size, name: micFrom, description: "The least MIC, in kVA." }
  - { use: duos.size, name: micBelow }
  - { use: duos.size, name: distanceFrom, description: The least distance from the substation. }
  - { use: duos.size, name: distanceBelow }
