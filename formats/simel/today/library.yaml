library: simel.today

fields:
  end:
    name: end
    label: Fecha y hora
    type: datetime
    pattern: ["yyyy/MM/dd HH:mm", "yyyy/MM/dd HH:mm:ss"]
    required: true
    finding: simel.invalid-date
  curveType: { name: curveType, label: Tipo de medida, constant: 11, finding: simel.invalid-curve-type }
  method: { name: method, label: Método de obtención, type: code, required: true, list: simel.methods }
  quality:
    label: Calidad
    type: integer
    checks: [{ code: format.invalid-value, min: 0, max: 255 }]
  recorded:
    - use: simel.cups
    - use: simel.today.curveType
    - { use: simel.today.end, pattern: ["yyyy/MM/dd HH:mm:ss", "yyyy/MM/dd HH:mm"] }
    - use: simel.season
  hourlyReadings:
    - { use: simel.energy, name: activeIn, label: AE (kWh), decimals: 3 }
    - { use: simel.today.quality, name: activeInQuality }
    - { use: simel.energy, name: activeOut, label: AS (kWh), decimals: 3 }
    - { use: simel.today.quality, name: activeOutQuality }
    - { use: simel.energy, name: reactive1, label: R1 (kVArh), decimals: 3 }
    - { use: simel.today.quality, name: reactive1Quality }
    - { use: simel.energy, name: reactive2, label: R2 (kVArh), decimals: 3 }
    - { use: simel.today.quality, name: reactive2Quality }
    - { use: simel.energy, name: reactive3, label: R3 (kVArh), decimals: 3 }
    - { use: simel.today.quality, name: reactive3Quality }
    - { use: simel.energy, name: reactive4, label: R4 (kVArh), decimals: 3 }
    - { use: simel.today.quality, name: reactive4Quality }
    - { use: simel.energy, name: reserve1, label: Reserva 1, decimals: 3 }
    - { use: simel.today.quality, name: reserve1Quality }
    - { use: simel.energy, name: reserve2, label: Reserva 2, decimals: 3 }
    - { use: simel.today.quality, name: reserve2Quality }
  quarterReadings:
    - { use: simel.energy, name: activeIn, label: AE (kWh) }
    - { use: simel.today.quality, name: activeInQuality }
    - { use: simel.energy, name: activeOut, label: AS (kWh) }
    - { use: simel.today.quality, name: activeOutQuality }
    - { use: simel.energy, name: reactive1, label: R1 (kVArh) }
    - { use: simel.today.quality, name: reactive1Quality }
    - { use: simel.energy, name: reactive2, label: R2 (kVArh) }
    - { use: simel.today.quality, name: reactive2Quality }
    - { use: simel.energy, name: reactive3, label: R3 (kVArh) }
    - { use: simel.today.quality, name: reactive3Quality }
    - { use: simel.energy, name: reactive4, label: R4 (kVArh) }
    - { use: simel.today.quality, name: reactive4Quality }
    - { use: simel.energy, name: reserve1, label: Reserva 1 }
    - { use: simel.today.quality, name: reserve1Quality }
    - { use: simel.energy, name: reserve2, label: Reserva 2 }
    - { use: simel.today.quality, name: reserve2Quality }
  wattHours: { use: simel.energy, digits: 10, maxDecimals: 0 }
  billed:
    - { use: simel.today.wattHours, name: reactive1, label: R1 (VArh) }
    - { use: simel.today.wattHours, name: reactive2, label: R2 (VArh) }
    - { use: simel.today.wattHours, name: reactive3, label: R3 (VArh) }
    - { use: simel.today.wattHours, name: reactive4, label: R4 (VArh) }
    - { name: method, label: Método de obtención, type: digits, maxLength: 2 }
    - { use: simel.firm, required: false }
    - { name: invoice, label: Código de factura de acceso, maxLength: 26, identifier: true }
  reactive:
    - { use: simel.energy, name: reactive1, label: R1 (kVArh) }
    - { use: simel.energy, name: reactive2, label: R2 (kVArh) }
    - { use: simel.energy, name: reactive3, label: R3 (kVArh) }
    - { use: simel.energy, name: reactive4, label: R4 (kVArh) }
  key: [{ use: simel.aggregation }, { use: simel.demandType }]
  power:
    type: decimal
    checks: [{ code: format.invalid-value, min: 0 }]
  powers:
    - { use: simel.today.power, name: power1, label: Potencia contratada P1 (kW) }
    - { use: simel.today.power, name: power2, label: Potencia contratada P2 (kW) }
    - { use: simel.today.power, name: power3, label: Potencia contratada P3 (kW) }
    - { use: simel.today.power, name: power4, label: Potencia contratada P4 (kW) }
    - { use: simel.today.power, name: power5, label: Potencia contratada P5 (kW) }
    - { use: simel.today.power, name: power6, label: Potencia contratada P6 (kW) }
  since:
    name: from
    label: Fecha y hora inicio de vigencia
    description: Hour 01 of the first day.
    type: instant
    pattern: "yyyy/MM/dd HH"
    hourEnding: true
    required: true
    finding: simel.invalid-validity-date
  until:
    name: to
    label: Fecha y hora fin de vigencia
    type: instant
    pattern: "yyyy/MM/dd HH"
    finding: simel.invalid-validity-date
  cnae: { name: cnae, label: CNAE, type: digits, maxLength: 4 }
  postcode: { name: postcode, label: Código postal, type: digits, zeroPad: 5, length: 5 }
  month: { name: month, label: Periodo, type: month, pattern: yyyy/MM, required: true, finding: simel.invalid-date }
  magnitude: { use: simel.magnitude, required: false }
  values:
    - { use: simel.energy, name: published, label: Valor publicado }
    - { use: simel.energy, name: proposed, label: Valor propuesto }
    - use: simel.objection.comment
    - use: simel.objection.flag
  pointObjection:
    - use: simel.cups
    - use: simel.today.month
    - use: simel.objection.reason
    - use: simel.today.values
  aggregationObjection:
    - use: simel.today.key
    - use: simel.today.month
    - use: simel.objection.reason
    - use: simel.today.magnitude
    - use: simel.today.values
  memberObjection:
    - use: simel.cups
    - use: simel.objection.from
    - use: simel.objection.to
    - use: simel.objection.reason
    - use: simel.objection.published
    - use: simel.objection.proposed
    - { use: simel.energy, name: publishedOut, label: Valor de energía activa saliente publicado (kWh) }
    - { use: simel.energy, name: proposedOut, label: Valor de energía activa saliente propuesto (kWh) }
    - use: simel.objection.comment
    - use: simel.objection.flag
