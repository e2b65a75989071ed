id: simel.MAGCLOS
extends: simel.MAGCL
title: Hourly energy of aggregations, as published
description: One file a day.
source: Only its name is public; the layout is our guess, MAGCL's
names: ["MAGCLOS_{closure:2}_{party:4}_{side:2}_{day:date}.{version:number}"]
parties: { recipient: party }
allowEmpty: true
sample: samples/MAGCLOS_HP_0871_P2_20190305.0
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
