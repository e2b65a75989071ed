id: simel.P2D
extends: simel.P2
title: Quarter-hourly readings for a retailer
description: P2's fields, for any days.
status: confirmed
source: gisce/mesures and gisce/cchloader
names: ["P2D_{distributor:4}_{retailer:4}_{created:date}.{version:number}"]
parties: { sender: distributor, recipient: retailer }
key: [cups, end]
interval:
  minutes: 15
  end: end
  season: season
  finding: simel.invalid-date
sample: samples/P2D_0999_0871_20250204.0
