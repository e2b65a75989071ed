id: duos.meter-points
extends: duos.table
title: Meter points
description: A row says what holds for a point in a period. Where rows overlap, the one that starts later holds.
key: [mprn, from]
sample: samples/meter-points.csv
fields:
  - use: duos.mprn
  - { name: kind, type: code, required: true, values: [interval, non-interval, unmetered] }
  - { use: duos.supplier, required: false, description: Empty while no supplier is registered. }
  - { use: duos.tariff, required: false, description: Empty to have it determined. }
  - { name: energised, type: boolean, required: true }
  - { use: duos.size, name: mic, label: Maximum import capacity (kVA) }
  - {
      use: duos.size,
      name: capacity,
      label: Chargeable service capacity (kVA),
      description: A new figure starts the ratchet afresh.,
    }
  - { name: from, type: date, required: true }
  - { name: to, type: date, description: The first day on which the row no longer holds. }
  - use: duos.characteristics
  - { use: duos.size, name: distance, label: Substation distance }
  - { name: micAgreed, type: date, description: The date of the MIC agreement. }
  - { name: boughtOut, type: boolean, description: A buy-out of the MIC agreement is effective. }
  - { name: cycle, label: Read cycle, upperCase: true }
  - { name: vacant, type: boolean, description: "Long-term vacant, from the first observation." }
  - { use: duos.size, name: dailyKwh, description: An unmetered point's expected consumption for a day. }
