id: simel.ACUM
extends: simel.file
title: Monthly energy of supply points, as published
description: A record for each point and magnitude, with the energy and the hours by where they came from.
status: provisional
source: carlosappmedidas/APP_Medidas gives the fields; which method counts towards which is our guess
names: ["ACUM_{closure:2}_{activity:3}_{party:4}_{side:2}_{month:month}.{version:number}"]
parties: { recipient: party }
allowEmpty: true
sample: samples/ACUM_HP_CLE_0871_P2_201903.0
key: [cups, magnitude]
fields:
  - use: simel.publishedPoint
  - use: simel.publishedMagnitude
  - { name: estimated, label: Energía estimada (kWh), type: decimal }
  - { name: estimatedHours, type: integer }
  - { name: redundant, label: Energía de registrador redundante (kWh), type: decimal }
  - { name: redundantHours, type: integer }
  - { name: main, label: Energía de registrador de configuración (kWh), type: decimal }
  - { name: mainHours, type: integer }
  - { name: total, label: Energía total (kWh), type: decimal, required: true }
  - { name: totalHours, type: integer, required: true }
