id: simel.decisions
title: Decisions on objections
description: What `gridpost simel answer` drafts the answer files from. Other columns are ignored, so an export of simel.objections will do.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [id]
sample: samples/decisions.csv
fields:
  - use: simel.objection.id
  - { name: accepted, type: boolean, required: true }
  - use: simel.objection.grounds
  - {
      name: secondRetailer,
      upperCase: true,
      zeroPad: 4,
      length: 4,
      description: Another retailer that the correction touches.,
    }
