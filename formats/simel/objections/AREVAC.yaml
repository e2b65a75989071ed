id: simel.AREVAC
extends: simel.file
title: Acknowledgement of review requests for aggregations
description: All of one participant's review requests for a month, each with any answer.
status: provisional
source: The name is in Red Eléctrica's guide to client points; the fields are ours
names: ["AREVAC_{party:4}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
sample: samples/AREVAC_0999_201903_20200120.0
fields:
  - use: simel.objection.review
  - use: simel.objection.replyIfAny
