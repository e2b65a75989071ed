id: simel.AOBCUPS
extends: simel.file
title: Acknowledgement of objections to points of types 1 to 3
description: In place of AOBJE2.
status: confirmed
source: carlosappmedidas/APP_Medidas
names:
  - "AOBCUPS_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "AOBCUPS_{distributor:4}_{retailer:4}_{month:month}_{created:date}.{version:number}"
parties: { recipient: distributor }
sample: samples/AOBCUPS_0999_202502_20251021.0
fields:
  - use: simel.objection.id
  - use: simel.today.pointObjection
  - use: simel.objection.replyIfAny
  - use: simel.today.magnitude
