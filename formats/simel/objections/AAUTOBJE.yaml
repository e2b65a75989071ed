id: simel.AAUTOBJE
extends: simel.file
title: Acknowledgement of self-objections to points of types 1 and 2
description: All of one participant's self-objections for a month, each with its id.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["AAUTOBJE_{party:4}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
sample: samples/AAUTOBJE_0871_201903_20191106.0
fields:
  - use: simel.objection.id
  - use: simel.objection.point
  - { use: simel.objection.flag, optional: true }
