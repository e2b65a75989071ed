id: simel.REVAC
extends: simel.file
title: Review requests for aggregations
description: A retailer asks the distributor to look again at an objection or a self-objection.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["REVAC_{retailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: retailer }
sample: samples/REVAC_0871_201903_20200117.0
fields:
  - use: simel.objection.review
