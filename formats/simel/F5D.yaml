id: simel.F5D
extends: simel.F5
handler: simel.F5
title: Billed hourly energy of supply points of type 5
description: In Wh, for whole billing periods. The last two fields are those of the CNMC's form of 2025; their exact meaning is unknown.
source: The annex of P.O. 10.13 (BOE-A-2015-6203), gisce/mesures and gisce/cchloader
names:
  - "F5D_{distributor:4}_{retailer:4}_{created:date}.{version:number}"
  - "F5D_{distributor:4}_{retailer:4}_{date:date}_{created:date}.{version:number}"
sample: samples/F5D_0999_0871_20190410.0
interval: { minutes: 60, end: end, season: season, finding: simel.invalid-date }
fields:
  - use: simel.type5Hour
  - { name: invoice, label: Número de factura de acceso, maxLength: 26 }
  - { use: simel.energy, name: adjustedIn, optional: true }
  - { use: simel.energy, name: adjustedOut, optional: true }
