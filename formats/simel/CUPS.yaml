id: simel.CUPS
extends: simel.file
title: Supply points of types 1 and 2
description: Registers, ends, changes and corrects supply points.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["CUPS_{distributor:4}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/CUPS_0999_20190302.0
fields:
  - use: simel.operation
  - { use: simel.cups, length: 22 }
  - { name: name, label: Nombre, maxLength: 255 }
  - name: taxId
    label: CIF
    upperCase: true
    checks: [{ code: simel.invalid-cif, severity: warning, checkDigits: spanish-tax-id }]
  - use: simel.distributor
  - use: simel.retailer
  - { name: pointType, label: Tipo de punto, type: code, required: true, values: [1, 2] }
  - { name: voltage, label: Nivel de tensión, type: code, required: true, list: simel.voltages }
  - { name: tariff, label: Tarifa, type: code, required: true, upperCase: true, list: simel.tariffs }
  - {
      name: timeBands,
      label: Discriminación horaria,
      type: code,
      required: true,
      upperCase: true,
      list: simel.timeBands,
    }
  - {
      name: connection,
      label: Alta o baja tensión,
      type: code,
      required: true,
      values: { A: High voltage, B: Low voltage },
    }
  - { name: province, label: Provincia, type: code, required: true, upperCase: true, list: simel.provinces }
  - name: power
    label: Potencia máxima contratada (kW)
    type: decimal
    required: true
    checks: [{ code: format.invalid-value, min: 0 }]
  - { name: cnae, label: CNAE, type: digits, maxLength: 4 }
  - use: simel.validity
