id: simel.REVCL
extends: simel.file
title: Review requests for points of types 1 and 2
description: A retailer asks the distributor to look again at an objection or a self-objection.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["REVCL_{retailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: retailer }
sample: samples/REVCL_0871_201903_20200117.0
fields:
  - use: simel.objection.review
