id: simel.F1QH
extends: simel.file
title: Quarter-hourly energy of supply points of types 1 to 3
description: F1's fields, for periods of 15 minutes.
status: confirmed
source: gisce/mesures
names:
  - "F1QH_{distributor:4}_{day:date}_{created:date}.{version:number}"
  - "F1QH_{distributor:4}_{retailer:4}_{day:date}_{created:date}.{version:number}"
  - "F1QH_{distributor:4}_{created:date}.{version:number}"
  - "{prefix:4}_F1QH_{distributor:4}_{day:date}_{created:date}.{version:number}"
parties: { sender: distributor }
key: [cups, end]
interval:
  minutes: 15
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
sample: samples/F1QH_0999_20250203_20250204.0
fields:
  - use: simel.cups
  - use: simel.today.curveType
  - use: simel.today.end
  - use: simel.season
  - { use: simel.energy, name: activeIn, label: AE (kWh), required: true }
  - { use: simel.energy, name: activeOut, label: AS (kWh) }
  - use: simel.today.reactive
  - { use: simel.energy, name: reserve1, label: Reserva 1 }
  - { use: simel.energy, name: reserve2, label: Reserva 2 }
  - use: simel.today.method
  - use: simel.firm
