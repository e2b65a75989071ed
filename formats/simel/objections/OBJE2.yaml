id: simel.OBJE2
extends: simel.file
title: Objections to points of types 1 and 2
description: A retailer objects to a whole month of the provisional closure.
status: confirmed
source: The examples in Red Eléctrica's guide to client points, and raimangsxr/cs-administrador
names:
  - "OBJE2_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "OBJE2_{retailer:4}_{distributor:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"
parties: { sender: retailer }
sample: samples/OBJE2_0871_0999_201903_20191120.0
fields:
  - use: simel.objection.point
  - { use: simel.objection.flag, required: true }
