id: simel.PREOBJE2
extends: simel.file
title: Pre-objections to points of types 1 and 2
description: A retailer's disagreement before the provisional closure. It gets no answer.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["PREOBJE2_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: retailer }
sample: samples/PREOBJE2_0871_0999_201903_20190910.0
fields:
  - use: simel.objection.point
  - { use: simel.objection.flag, optional: true }
