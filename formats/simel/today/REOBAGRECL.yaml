id: simel.REOBAGRECL
extends: simel.file
title: Answers to objections to aggregations, with their type of demand
description: In place of REOBJEAGCL.
status: confirmed
source: gisce/mesures and carlosappmedidas/APP_Medidas
names: ["REOBAGRECL_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/REOBAGRECL_0999_0871_9999_202502_20251112.0
fields:
  - use: simel.today.aggregationObjection
  - use: simel.objection.reply
