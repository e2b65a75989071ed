id: simel.EPFPF
extends: simel.file
title: Hourly energy of supply points, as published
description: One file a day. The period counts the hours since midnight, so it runs to 23, 24 or 25.
status: provisional
source: gisce/cchloader, from a synthetic sample; that the last field is the method is our guess
names: ["EPFPF_{closure:2}_{activity:3}_{party:4}_{side:2}_{day:date}.{version:number}"]
parties: { recipient: party }
allowEmpty: true
sample: samples/EPFPF_HP_CLE_0871_P2_20190305.0
key: [cups, magnitude, end]
interval:
  minutes: 60
  year: year
  month: month
  day: day
  period: period
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
fields:
  - use: simel.publishedPoint
  - { name: year, label: Año, type: integer, required: true }
  - { name: month, label: Mes, type: integer, zeroPad: 2, required: true }
  - { name: day, label: Día, type: integer, zeroPad: 2, required: true }
  - { name: period, label: Periodo, type: integer, required: true }
  - use: simel.publishedMagnitude
  - { name: energy, label: Valor (kWh), type: decimal, required: true }
  - { name: firm, label: Firmeza, type: boolean, "yes": F, "no": P, required: true }
  - { name: closure, label: Cierre, type: code, values: { P: Provisional, D: Final } }
  - { name: method, label: Tipo de medida, type: digits, maxLength: 2 }
