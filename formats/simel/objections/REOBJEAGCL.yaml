id: simel.REOBJEAGCL
extends: simel.file
title: Answers to objections to aggregations
description: Each record repeats its objection. The second retailer in the name is 9999 when there is none.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["REOBJEAGCL_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/REOBJEAGCL_0999_0871_9999_201903_20191212.0
fields:
  - use: simel.objection.aggregation
  - { use: simel.objection.flag, required: true }
  - use: simel.objection.reply
