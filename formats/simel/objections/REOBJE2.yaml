id: simel.REOBJE2
extends: simel.file
title: Answers to objections to points of types 1 and 2
description: Each record repeats its objection. The second retailer in the name is 9999 when there is none.
status: confirmed
source: The examples in Red Eléctrica's guide to client points, and gisce/mesures
names: ["REOBJE2_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/REOBJE2_0999_0871_9999_201903_20191212.0
fields:
  - use: simel.objection.point
  - { use: simel.objection.flag, required: true }
  - use: simel.objection.reply
  - { name: magnitude, label: Magnitud, type: code, values: [AE, AS], optional: true }
