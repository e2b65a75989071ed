id: simel.P1
extends: simel.file
title: Hourly readings of one day
description: Each value has a quality byte, of which 128 and above mark it as invalid.
status: confirmed
source: gisce/mesures and gisce/cchloader
names:
  - "P1_{distributor:4}_{day:date}_{created:date}.{version:number}"
  - "P1_{distributor:4}_{retailer:4}_{day:date}_{created:date}.{version:number}"
  - "P1_{distributor:4}_{created:date}.{version:number}"
  - "{prefix:4}_P1_{distributor:4}_{day:date}_{created:date}.{version:number}"
parties: { sender: distributor }
key: [cups, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
sample: samples/P1_0999_20250203_20250204.0
fields:
  - use: simel.today.recorded
  - use: simel.today.hourlyReadings
  - use: simel.today.method
  - use: simel.firm
