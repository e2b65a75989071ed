id: umig.tariff-changes
extends: umig-tables.table
title: Tariff changes
description: The days on which the grid fee's tariff changes.
key: [ean, date]
sample: samples/tariff-changes.csv
fields:
  - { name: date, type: date, required: true, description: The first day of the new tariff. }
  - { name: tariff, required: true, description: Its name. }
  - { use: umig-tables.ean, required: false, description: Empty for all access points. }
