id: simel.REOBJEINCL
extends: simel.file
title: Answers to objections to points of types 4 and 5
description: In place of REOBJEINME.
status: confirmed
source: gisce/mesures and carlosappmedidas/APP_Medidas
names: ["REOBJEINCL_{distributor:4}_{retailer:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"]
parties: { sender: distributor, recipient: retailer }
sample: samples/REOBJEINCL_0999_0871_9999_202502_20251112.0
fields:
  - use: simel.today.memberObjection
  - use: simel.objection.reply
