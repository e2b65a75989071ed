id: simel.AGRECL
extends: simel.file
title: Aggregations, with their type of demand
description: In place of AGCL. An open end is empty.
status: confirmed
source: gisce/mesures and gisce/powerp-docs
names: ["AGRECL_{distributor:4}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/AGRECL_0999_20250203.0
fields:
  - use: simel.operation
  - use: simel.today.key
  - use: simel.today.since
  - use: simel.today.until
