id: simel.P5D
extends: simel.file
title: Validated hourly energy of points of type 5
description: In Wh. A later version of the same day corrects an earlier one.
status: confirmed
source: The annex of P.O. 10.13 (BOE-A-2015-6203) and gisce/mesures
names: ["P5D_{distributor:4}_{retailer:4}_{created:date}.{version:number}"]
parties: { sender: distributor, recipient: retailer }
key: [cups, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
sample: samples/P5D_0999_0871_20250204.0
fields:
  - use: simel.cups
  - use: simel.today.end
  - use: simel.season
  - { use: simel.today.wattHours, name: activeIn, label: AE (Wh), required: true }
  - { use: simel.today.wattHours, name: activeOut, label: AS (Wh) }
