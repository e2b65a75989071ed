id: simel.P2
extends: simel.file
title: Quarter-hourly readings of one day
description: Each value has a quality byte, of which 128 and above mark it as invalid.
status: confirmed
source: gisce/mesures and gisce/cchloader
names:
  - "P2_{distributor:4}_{day:date}_{created:date}.{version:number}"
  - "P2_{distributor:4}_{retailer:4}_{day:date}_{created:date}.{version:number}"
  - "P2_{distributor:4}_{created:date}.{version:number}"
  - "{prefix:4}_P2_{distributor:4}_{day:date}_{created:date}.{version:number}"
parties: { sender: distributor }
key: [cups, end]
interval:
  minutes: 15
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
sample: samples/P2_0999_20250203_20250204.0
fields:
  - use: simel.today.recorded
  - use: simel.today.quarterReadings
  - use: simel.today.method
