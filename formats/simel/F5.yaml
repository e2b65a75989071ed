id: simel.F5
extends: simel.file
title: One day's hourly energy of supply points of type 5
description: In Wh. Each hour is labelled with the local time at its end.
status: confirmed
source: gisce/mesures
names:
  - "F5_{distributor:4}_{retailer:4}_{day:date}_{created:date}.{version:number}"
  - "F5_{distributor:4}_{day:date}_{created:date}.{version:number}"
parties: { sender: distributor, recipient: retailer }
sample: samples/F5_0999_0871_20190305_20190410.0
key: [cups, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
fields:
  - use: simel.type5Hour
