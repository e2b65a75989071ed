id: simel.CUPSDAT
extends: simel.file
title: Supply points of types 1 to 3
description: In use since 2023, in place of CUPS.
status: confirmed
source: gisce/mesures
names: ["CUPSDAT_{distributor:4}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/CUPSDAT_0999_20250203.0
fields:
  - use: simel.cups
  - { name: name, label: Descripción, maxLength: 60 }
  - {
      name: taxId,
      label: CIF,
      upperCase: true,
      checks: [{ code: simel.invalid-cif, severity: warning, checkDigits: spanish-tax-id }],
    }
  - use: simel.distributor
  - use: simel.retailer
  - { name: pointType, label: Tipo de punto, type: code, required: true, values: [1, 2, 3] }
  - use: simel.combination
  - {
      name: connection,
      label: Alta o baja tensión,
      type: code,
      required: true,
      values: { A: High voltage, B: Low voltage },
    }
  - use: simel.province
  - use: simel.today.powers
  - use: simel.today.cnae
  - use: simel.today.since
  - { use: simel.today.until, empty: "3000/01/01 00" }
  - use: simel.today.postcode
  - { name: ownsMeter, label: Propiedad del equipo de medida, type: boolean, "yes": S, "no": N }
  - { name: voltageCode, label: Tensión, maxLength: 2 }
  - { name: resolution, type: code, values: { Q: Quarter-hourly, H: Hourly }, optional: true }
