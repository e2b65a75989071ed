id: simel.CUPS
extends: simel.file
title: Supply points of types 1 and 2
description: Registers, ends, changes and corrects supply points.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["CUPS_{distributor:4}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/CUPS_0999_20190302.0
fields:
  - use: simel.operation
  - use: simel.point
