id: simel.P1D
extends: simel.P1
title: Hourly readings for a retailer
description: P1's fields, for any days.
status: confirmed
source: gisce/mesures and gisce/cchloader
names: ["P1D_{distributor:4}_{retailer:4}_{created:date}.{version:number}"]
parties: { sender: distributor, recipient: retailer }
key: [cups, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
sample: samples/P1D_0999_0871_20250204.0
