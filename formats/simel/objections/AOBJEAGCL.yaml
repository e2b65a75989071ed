id: simel.AOBJEAGCL
extends: simel.file
title: Acknowledgement of objections to aggregations
description: All of one participant's objections for a month, each with its id and any answer.
status: provisional
source: raimangsxr/cs-administrador for the id and the objection; the fields of the answer are ours
names: ["AOBJEAGCL_{party:4}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
sample: samples/AOBJEAGCL_0999_201903_20191121.0
fields:
  - use: simel.objection.id
  - use: simel.objection.aggregation
  - { use: simel.objection.flag, required: true }
  - use: simel.objection.replyIfAny
