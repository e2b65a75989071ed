id: simel.CUPS45
extends: simel.file
title: Supply points of types 4 and 5
description: In use since 2023, in place of CUPS34 and CUPS5.
status: confirmed
source: gisce/mesures
names: ["CUPS45_{distributor:4}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/CUPS45_0999_20250203.0
fields:
  - use: simel.cups
  - use: simel.distributor
  - use: simel.retailer
  - { name: pointType, label: Tipo de punto, type: code, required: true, values: [4, 5] }
  - use: simel.combination
  - use: simel.province
  - use: simel.today.powers
  - { name: remotelyManaged, label: Telegestión, type: boolean, "yes": S, "no": N }
  - use: simel.today.since
  - { use: simel.today.until, empty: "3000/01/01 00" }
  - use: simel.today.cnae
  - use: simel.today.postcode
