id: simel.AGCL-published
extends: simel.file
title: A participant's aggregations, as published
description: Each of its periods that reaches into the month.
status: provisional
source: gisce/measuring-tools gives the fields; the hour at which a period starts and the open end are our guess
names: ["AGCL_{party:4}_{side:2}_{month:month}.{version:number}"]
parties: { recipient: party }
allowEmpty: true
sample: samples/AGCL_0871_P2_201903.0
fields:
  - use: simel.aggregation
  - { use: simel.validity, pattern: "yyyy/MM/dd HH", empty: "3000/01/01 00" }
