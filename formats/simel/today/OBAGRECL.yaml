id: simel.OBAGRECL
extends: simel.file
title: Objections to aggregations, with their type of demand
description: In place of OBJEAGCL.
status: confirmed
source: gisce/mesures and carlosappmedidas/APP_Medidas
names:
  - "OBAGRECL_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "OBAGRECL_{retailer:4}_{distributor:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"
parties: { sender: retailer }
sample: samples/OBAGRECL_0871_0999_202502_20251020.0
fields:
  - use: simel.today.aggregationObjection
