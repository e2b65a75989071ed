library: simel

templates:
  file:
    codec: delimited
    separator: ";"
    closingSeparator: true
    quoting: false
    encoding: latin9
    zone: Europe/Madrid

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
