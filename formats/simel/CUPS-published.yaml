id: simel.CUPS-published
extends: simel.file
title: A participant's supply points of types 1 and 2, as published
description: Each of its periods that reaches into the month.
status: provisional
source: Only its name is public; the layout is our guess, CUPS's without the operation
names: ["CUPS_{party:4}_{side:2}_{month:month}.{version:number}"]
parties: { recipient: party }
allowEmpty: true
sample: samples/CUPS_0871_P2_201903.0
fields:
  - use: simel.point
