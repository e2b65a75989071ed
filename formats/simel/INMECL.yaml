id: simel.INMECL
extends: simel.file
title: Monthly energy of each supply point of types 3 to 5
description: A whole month runs from hour 01 of its first day to hour 00 of the next month. Records replace and annul as in CUPS5.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the meaning of the numbers after the first is our guess
names:
  - "INMECL_{distributor:4}_{retailer:4}_{month:month}_{created:date}.{version:number}"
  - "INMECL_{distributor:4}_{month:month}_{created:date}.{version:number}"
parties: { sender: distributor, recipient: retailer }
sample: samples/INMECL_0999_0871_201903_20190610.0
fields:
  - use: simel.cups
  - use: simel.aggregation
  - use: simel.demandType
  - { name: measurement, label: Indicador de medida, upperCase: true, maxLength: 2 }
  - name: from
    label: Fecha y hora inicio de vigencia
    type: instant
    pattern: ["yyyy/MM/dd HH", "yyyyMMdd HH"]
    hourEnding: true
    required: true
    finding: simel.invalid-validity-date
  - name: to
    label: Fecha y hora fin de vigencia
    type: instant
    pattern: ["yyyy/MM/dd HH", "yyyyMMdd HH"]
    required: true
    finding: simel.invalid-validity-date
  - { use: simel.energy, name: activeIn, label: AE (kWh), required: true }
  - { use: simel.energy, name: activeOut, label: AS (kWh) }
  - { use: simel.energy, name: reactive1, label: R1 (kVArh) }
  - { use: simel.energy, name: reactive2, label: R2 (kVArh) }
  - { use: simel.energy, name: reactive3, label: R3 (kVArh) }
  - { use: simel.energy, name: reactive4, label: R4 (kVArh) }
  - { name: other1, type: decimal, description: Its meaning is unknown. It is kept as it comes. }
  - { name: other2, type: decimal }
  - { name: other3, type: decimal }
  - { name: other4, type: decimal, optional: true }
