id: simel.OBCUPS
extends: simel.file
title: Objections to points of types 1 to 3
description: In place of OBJE2.
status: confirmed
source: gisce/mesures
names:
  - "OBCUPS_{retailer:4}_{distributor:4}_{month:month}_{created:date}.{version:number}"
  - "OBCUPS_{retailer:4}_{distributor:4}_{secondRetailer:4}_{month:month}_{created:date}.{version:number}"
parties: { sender: retailer }
sample: samples/OBCUPS_0871_0999_202502_20251020.0
fields:
  - use: simel.today.pointObjection
  - use: simel.today.magnitude
