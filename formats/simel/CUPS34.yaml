id: simel.CUPS34
extends: simel.file
title: Supply points of types 3 and 4 in a month
description: A point's records replace those sent earlier for the same month and retailer. A record that starts and ends at the same time annuls them.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["CUPS34_{distributor:4}_{retailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor, recipient: retailer }
sample: samples/CUPS34_0999_0871_201903_20190402.0
fields:
  - use: simel.cups
  - use: simel.distributor
  - use: simel.retailer
  - { use: simel.pointType, values: [3, 4] }
  - use: simel.combination
  - use: simel.province
  - use: simel.power
    checks:
      - { code: simel.power-out-of-range, min: "15.001", advice: A point of 15 kW or less belongs in CUPS5. }
  - use: simel.remotelyManaged
  - use: simel.monthlyValidity
