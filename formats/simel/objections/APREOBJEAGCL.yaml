id: simel.APREOBJEAGCL
extends: simel.file
title: Acknowledgement of pre-objections to aggregations
description: All of one participant's pre-objections for a month, each with its id.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["APREOBJEAGCL_{party:4}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
sample: samples/APREOBJEAGCL_0999_201903_20190913.0
fields:
  - use: simel.objection.id
  - use: simel.objection.aggregation
  - { use: simel.objection.flag, optional: true }
