id: simel.AOBAGRECL
extends: simel.file
title: Acknowledgement of objections to aggregations, with their type of demand
description: In place of AOBJEAGCL.
status: confirmed
source: carlosappmedidas/APP_Medidas
names:
  - "AOBAGRECL_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "AOBAGRECL_{distributor:4}_{retailer:4}_{month:month}_{created:date}.{version:number}"
parties: { recipient: distributor }
sample: samples/AOBAGRECL_0999_202502_20251021.0
fields:
  - use: simel.objection.id
  - use: simel.today.aggregationObjection
  - use: simel.objection.replyIfAny
