id: simel.OBJEINME
extends: simel.file
title: Objections to points of types 3 to 5
description: The concentrator passes it on unread to the distributor in its name.
status: confirmed
source: The examples in Red Eléctrica's guide to client points, and raimangsxr/cs-administrador
names:
  - "OBJEINME_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "OBJEINME_{retailer:4}_{distributor:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"
handler: simel.INME
parties: { sender: retailer, recipient: distributor }
sample: samples/OBJEINME_0871_0999_201903_20191120.0
fields:
  - use: simel.objection.point
  - { use: simel.objection.flag, required: true }
