id: simel.AUTOBJE
extends: simel.file
title: Self-objections to points of types 1 and 2
description: A distributor opens a provisionally closed month to correct it. The second retailer in the name is 9999 when there is none.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["AUTOBJE_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/AUTOBJE_0999_0871_9999_201903_20191105.0
fields:
  - use: simel.objection.point
  - { use: simel.objection.flag, optional: true }
