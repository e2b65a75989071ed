id: simel.CUPS5
extends: simel.file
title: Supply points of type 5 in a month
description: A point's records replace those sent earlier for the same month and retailer. A record that starts and ends at the same time annuls them.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["CUPS5_{distributor:4}_{retailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor, recipient: retailer }
sample: samples/CUPS5_0999_0871_201903_20190402.0
fields:
  - use: simel.cups
  - use: simel.distributor
  - use: simel.retailer
  - { use: simel.pointType, values: [5] }
  - use: simel.combination
  - use: simel.province
  - use: simel.power
    checks:
      - { code: simel.power-out-of-range, min: 0, max: 15, advice: A point of more than 15 kW belongs in CUPS34. }
  - use: simel.remotelyManaged
  - use: simel.monthlyValidity
