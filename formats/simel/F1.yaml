id: simel.F1
extends: simel.file
title: Hourly energy of supply points of types 1 and 2
description: One file a day. Each hour is labelled with the local time at its end, so a day runs from 01:00 to 00:00 of the next date.
status: confirmed
source: gisce/mesures and gisce/cchloader
names:
  - "F1_{distributor:4}_{day:date}_{created:date}.{version:number}"
  - "F1_{distributor:4}_{retailer:4}_{day:date}_{created:date}.{version:number}"
  - "F1_{distributor:4}_{created:date}.{version:number}"
  - "{prefix:4}_F1_{distributor:4}_{day:date}_{created:date}.{version:number}"
parties: { sender: distributor }
sample: samples/F1_0999_20190305_20190306.0
key: [cups, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
fields:
  - use: simel.cups
  - { name: curveType, label: Tipo de medida, constant: 11, finding: simel.invalid-curve-type }
  - {
      name: end,
      label: Fecha y hora,
      type: datetime,
      pattern: "yyyy/MM/dd HH:mm:ss",
      required: true,
      finding: simel.invalid-date,
    }
  - use: simel.season
  - { use: simel.energy, name: activeIn, label: AE (kWh), required: true }
  - { use: simel.energy, name: activeOut, label: AS (kWh) }
  - { use: simel.energy, name: reactive1, label: R1 (kVArh) }
  - { use: simel.energy, name: reactive2, label: R2 (kVArh) }
  - { use: simel.energy, name: reactive3, label: R3 (kVArh) }
  - { use: simel.energy, name: reactive4, label: R4 (kVArh) }
  - { use: simel.energy, name: reserve1, label: Reserva 1 }
  - { use: simel.energy, name: reserve2, label: Reserva 2 }
  - { name: method, label: Método de obtención, type: code, required: true, list: simel.methods }
  - use: simel.firm
