id: simel.OBJEINCL
extends: simel.file
title: Objections to points of types 4 and 5
description: In place of OBJEINME.
status: confirmed
source: gisce/mesures and carlosappmedidas/APP_Medidas
names:
  - "OBJEINCL_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "OBJEINCL_{retailer:4}_{distributor:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"
parties: { sender: retailer, recipient: distributor }
sample: samples/OBJEINCL_0871_0999_202502_20251020.0
fields:
  - use: simel.today.memberObjection
