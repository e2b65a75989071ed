id: simel.AAUTOBJEAGCL
extends: simel.file
title: Acknowledgement of self-objections to aggregations
description: All of one participant's self-objections for a month, each with its id.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["AAUTOBJEAGCL_{party:4}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
sample: samples/AAUTOBJEAGCL_0871_201903_20191106.0
fields:
  - use: simel.objection.id
  - use: simel.objection.aggregation
  - { use: simel.objection.flag, optional: true }
