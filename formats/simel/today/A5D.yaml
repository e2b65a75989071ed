id: simel.A5D
extends: simel.file
title: Hourly self-consumed energy of points of type 5
description: F5D's positions, of which only AE and the invoice carry values. In Wh.
status: confirmed
source: gisce/mesures and gisce/cchloader
names: ["A5D_{distributor:4}_{retailer:4}_{created:date}.{version:number}"]
parties: { sender: distributor, recipient: retailer }
key: [cups, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
sample: samples/A5D_0999_0871_20250204.0
fields:
  - use: simel.cups
  - use: simel.today.end
  - use: simel.season
  - { use: simel.today.wattHours, name: activeIn, label: AE (Wh), required: true }
  - { use: simel.today.wattHours, name: activeOut, label: AS (Wh) }
  - use: simel.today.billed
