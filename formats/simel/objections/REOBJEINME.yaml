id: simel.REOBJEINME
extends: simel.file
title: Answers to objections to points of types 3 to 5
description: The concentrator passes it on unread to the retailer in its name.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["REOBJEINME_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
handler: simel.INME
parties: { sender: distributor, recipient: retailer }
sample: samples/REOBJEINME_0999_0871_9999_201903_20191212.0
fields:
  - use: simel.objection.point
  - { use: simel.objection.flag, required: true }
  - use: simel.objection.reply
