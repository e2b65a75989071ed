id: simel.MCIL345
extends: simel.file
title: Hourly energy of generators of types 3 to 5
description: Energy out comes before energy in.
status: confirmed
source: gisce/mesures
names: ["MCIL345_{distributor:4}_{day:date}_{created:date}.{version:number}"]
parties: { sender: distributor }
key: [cil, end]
interval:
  minutes: 60
  end: end
  season: season
  finding: simel.invalid-date
  within: { header: day, finding: simel.wrong-day }
sample: samples/MCIL345_0999_20250203_20250204.0
fields:
  - {
      name: cil,
      label: CIL,
      description: A CUPS and three digits.,
      required: true,
      identifier: true,
      upperCase: true,
      matches: 'ES\d{16}[A-Z]{2}(\d[A-Z])?\d{3}',
    }
  - { use: simel.today.end, pattern: "yyyy/MM/dd HH" }
  - use: simel.season
  - { use: simel.energy, name: activeOut, label: AS (kWh), required: true }
  - { use: simel.energy, name: activeIn, label: AE (kWh) }
  - use: simel.today.reactive
  - { name: origin, label: Tipo de medida, type: code, required: true, values: { R: Real, E: Estimated } }
