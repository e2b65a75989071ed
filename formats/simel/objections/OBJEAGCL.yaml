id: simel.OBJEAGCL
extends: simel.file
title: Objections to aggregations
description: A retailer objects to a whole month of the provisional closure.
status: confirmed
source: The examples in Red Eléctrica's guide to client points, and raimangsxr/cs-administrador
names:
  - "OBJEAGCL_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "OBJEAGCL_{retailer:4}_{distributor:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"
parties: { sender: retailer }
sample: samples/OBJEAGCL_0871_0999_201903_20191120.0
fields:
  - use: simel.objection.aggregation
  - { use: simel.objection.flag, required: true }
