id: simel.MAGCL
extends: simel.file
title: Hourly energy of aggregations
description: One file a month, with a record for each aggregation, demand type, hour and magnitude.
status: provisional
source: An unfinished writer in gisce/mesures; no data was seen, and the meaning of the last eight fields is a guess
names: ["MAGCL_{distributor:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/MAGCL_0999_201903_20190610.0
key: [distributor, retailer, voltage, tariff, timeBands, pointType, province, demandType, magnitude, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: month, finding: simel.wrong-day }
fields:
  - use: simel.aggregatedHour
  - use: simel.aggregatedEnergy
