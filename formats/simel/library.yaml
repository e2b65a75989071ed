library: simel

templates:
  file:
    codec: delimited
    separator: ";"
    closingSeparator: true
    quoting: false
    encoding: latin9
    zone: Europe/Madrid
  answer:
    description: The name is that of the file answered, with this ending. The body is not published, so each line is kept as text.
    status: provisional
    source: carlosappmedidas/APP_Medidas, for the name alone
    codec: delimited
    separator: "\x1f"
    quoting: false
    encoding: latin9
    allowEmpty: true
    fields: [{ name: text }]

fields:
  cups:
    name: cups
    label: CUPS
    description: ES, sixteen digits, two check letters, then a digit and a letter.
    required: true
    identifier: true
    upperCase: true
    matches: 'ES\d{16}[A-Z]{2}(\d[A-Z])?'
    checks:
      - { code: simel.cups-check-letters, severity: warning, checkDigits: cups, advice: Look for a mistyped digit. }
  distributor: { name: distributor, label: Distribuidora, required: true, upperCase: true, length: 4 }
  retailer: { name: retailer, label: Comercializadora, required: true, upperCase: true, length: 4 }
  season: { name: season, label: Bandera verano/invierno, type: boolean, "yes": 1, "no": 0, required: true }
  firm: { name: firm, label: Firmeza, type: boolean, "yes": 1, "no": 0, required: true }
  energy:
    type: decimal
    digits: 15
    maxDecimals: 6
    checks:
      - { code: simel.negative-measure, min: 0, advice: Send energy in the other direction in its own field. }
  voltage: { name: voltage, label: Nivel de tensión, type: code, required: true, list: simel.voltages }
  tariff: { name: tariff, label: Tarifa, type: code, required: true, upperCase: true, list: simel.tariffs }
  timeBands:
    {
      name: timeBands,
      label: Discriminación horaria,
      type: code,
      required: true,
      upperCase: true,
      list: simel.timeBands,
    }
  combination: [{ use: simel.voltage }, { use: simel.tariff }, { use: simel.timeBands }]
  province: { name: province, label: Provincia, type: code, required: true, upperCase: true, list: simel.provinces }
  pointType: { name: pointType, label: Tipo de punto, type: code, required: true, values: [3, 4, 5] }
  power: { name: power, label: Potencia máxima contratada (kW), type: decimal, required: true, maxDecimals: 3 }
  remotelyManaged: { name: remotelyManaged, label: Telegestión, type: boolean, "yes": S, "no": N, required: true }
  demandType: { name: demandType, label: Tipo de demanda, type: code, default: 0, list: simel.demandTypes }
  magnitude:
    name: magnitude
    label: Magnitud
    type: code
    required: true
    list: simel.magnitudes
    finding: simel.invalid-magnitude
  publishedPoint: { name: cups, label: Punto frontera, required: true, identifier: true, upperCase: true }
  publishedMagnitude:
    { name: magnitude, label: Magnitud, type: code, required: true, values: [AE, AS, F1, F2, R1, R2, R3, R4] }
  aggregation:
    - use: simel.distributor
    - use: simel.retailer
    - use: simel.combination
    - use: simel.pointType
    - use: simel.province
  hourEnd:
    - name: end
      label: Fecha y hora
      type: datetime
      pattern: ["yyyy/MM/dd HH:mm", "yyyy/MM/dd HH:mm:ss"]
      required: true
      finding: simel.invalid-date
    - use: simel.season
  points: { type: integer, digits: 7, checks: [{ code: simel.negative-measure, min: 0 }] }
  aggregatedHour:
    - use: simel.aggregation
    - use: simel.demandType
    - use: simel.hourEnd
    - use: simel.magnitude
  aggregatedEnergy:
    - { use: simel.energy, name: energy, label: Energía total (kWh), required: true }
    - { use: simel.points, name: points, label: Número de puntos }
    - { use: simel.energy, name: recorderReal, label: Energía real IEC }
    - { use: simel.points, name: recorderRealPoints }
    - { use: simel.energy, name: recorderEstimated, label: Energía estimada IEC }
    - { use: simel.points, name: recorderEstimatedPoints }
    - { use: simel.energy, name: meterReal, label: Energía real integrada }
    - { use: simel.points, name: meterRealPoints }
    - { use: simel.energy, name: meterEstimated, label: Energía estimada integrada }
    - { use: simel.points, name: meterEstimatedPoints }
  type5Hour:
    - use: simel.cups
    - use: simel.hourEnd
    - { use: simel.energy, name: activeIn, label: AE (Wh), required: true }
    - { use: simel.energy, name: activeOut, label: AS (Wh) }
    - { use: simel.energy, name: reactive1, label: R1 (VArh) }
    - { use: simel.energy, name: reactive2, label: R2 (VArh) }
    - { use: simel.energy, name: reactive3, label: R3 (VArh) }
    - { use: simel.energy, name: reactive4, label: R4 (VArh) }
    - { name: method, label: Método de obtención, type: code, required: true, list: simel.type5Methods }
    - use: simel.firm
  point:
    - { use: simel.cups, length: 22 }
    - { name: name, label: Nombre, maxLength: 255 }
    - name: taxId
      label: CIF
      upperCase: true
      checks: [{ code: simel.invalid-cif, severity: warning, checkDigits: spanish-tax-id }]
    - use: simel.distributor
    - use: simel.retailer
    - { use: simel.pointType, values: [1, 2] }
    - use: simel.combination
    - {
        name: connection,
        label: Alta o baja tensión,
        type: code,
        required: true,
        values: { A: High voltage, B: Low voltage },
      }
    - use: simel.province
    - { use: simel.power, checks: [{ code: format.invalid-value, min: 0 }] }
    - { name: cnae, label: CNAE, type: digits, maxLength: 4 }
    - use: simel.validity
  monthlyValidity:
    - { use: simel.validity, pattern: ["yyyy/MM/dd HH:mm:ss", "yyyyMMdd HH:mm:ss"], required: true }
  operation:
    - { name: operation, label: Operación a realizar, type: code, required: true, list: simel.operations }
    - { name: correction, label: Tipo de corrección, type: code, list: simel.corrections }
  validity:
    - name: from
      label: Fecha y hora inicio de vigencia
      type: instant
      pattern: "yyyy/MM/dd HH:mm:ss"
      required: true
      finding: simel.invalid-validity-date
    - name: to
      label: Fecha y hora fin de vigencia
      type: instant
      pattern: "yyyy/MM/dd HH:mm:ss"
      empty: "3000/01/01 00:00:00"
      finding: simel.invalid-validity-date

lists:
  operations:
    values: { A: Registration (alta), B: End (baja), M: Change from a date (modificación), C: Correction }
  corrections:
    values: { A: Of the start date, B: Of the end date, M: Of other attributes }
  voltages:
    values: [E0, E1, E2, E3, E4, E5, E6, EA]
  tariffs:
    partial: true
    values: [2A, "21", "30", "31", "61", 6A, 2T, 3T]
  timeBands:
    partial: true
    values: [E1, E2, E3, G0]
  provinces:
    partial: true
    values: [A, AB, AL, B, C, CA, GI, HU, J, L, LU, OR, PO, S, VI]
  demandTypes:
    partial: true
    values: [0, 31, 32, 33, 41, 42, 43, 51, 52, 53, 54, 55, 56, 57, 58, 61, 62, 63, 64, 71, 72, 73, 74]
  magnitudes:
    values:
      AE: Active energy taken
      AS: Active energy given
      R1: Reactive energy, first quadrant
      R2: Reactive energy, second quadrant
      R3: Reactive energy, third quadrant
      R4: Reactive energy, fourth quadrant
  type5Methods:
    values:
      "1": Real
      "2": Profiled from a real reading
      "3": Real, adjusted to a reading
      "4": Profiled from the customer's own reading
      "5": Estimated from last year
      "6": Estimated by utilisation factor
  methods:
    values:
      "1": Firm, from the main meter
      "2": Firm, from the redundant meter
      "3": Firm, from the check meter
      "4": Provisional, from the main meter
      "5": Provisional, from the redundant meter
      "6": Provisional, from the check meter
      "7": History scaled to a balance
      "8": Flat profile from readings
      "9": History alone
      "10": Justified estimate after a fault
      "11": 33% utilisation
      "22": Penalising estimate
