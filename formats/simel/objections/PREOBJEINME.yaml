id: simel.PREOBJEINME
extends: simel.file
title: Pre-objections to points of types 3 to 5
description: The concentrator passes it on unread to the distributor in its name.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names:
  - "PREOBJEINME_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "PREOBJEINME_{retailer:4}_{distributor:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"
handler: simel.INME
parties: { sender: retailer, recipient: distributor }
sample: samples/PREOBJEINME_0871_0999_201903_20190910.0
fields:
  - use: simel.objection.point
  - { use: simel.objection.flag, optional: true }
