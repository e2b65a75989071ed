id: simel.REOBCUPS
extends: simel.file
title: Answers to objections to points of types 1 to 3
description: In place of REOBJE2.
status: confirmed
source: gisce/mesures and carlosappmedidas/APP_Medidas
names: ["REOBCUPS_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/REOBCUPS_0999_0871_9999_202502_20251112.0
fields:
  - use: simel.today.pointObjection
  - use: simel.objection.reply
  - use: simel.today.magnitude
