id: simel.APREOBJE2
extends: simel.file
title: Acknowledgement of pre-objections to points of types 1 and 2
description: All of one participant's pre-objections for a month, each with its id.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["APREOBJE2_{party:4}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
sample: samples/APREOBJE2_0999_201903_20190913.0
fields:
  - use: simel.objection.id
  - use: simel.objection.point
  - { use: simel.objection.flag, optional: true }
