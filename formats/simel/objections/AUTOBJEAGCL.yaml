id: simel.AUTOBJEAGCL
extends: simel.file
title: Self-objections to aggregations
description: A distributor opens a provisionally closed month to correct it. The second retailer in the name is 9999 when there is none.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["AUTOBJEAGCL_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/AUTOBJEAGCL_0999_0871_9999_201903_20191105.0
fields:
  - use: simel.objection.aggregation
  - { use: simel.objection.flag, optional: true }
