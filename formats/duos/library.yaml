library: duos

templates:
  table:
    codec: delimited
    header: true
    reference: true
    zone: Europe/London
    status: confirmed
    source: gridpost's own table
  bill:
    codec: delimited
    lineEnd: crlf
    anyName: true
    parties: { sender: provider, recipient: supplier }
    status: provisional
    source: gridpost's own layout, in the envelope of the DUoS detail file
  message:
    codec: xml
    zone: Europe/London
    parties: { sender: sender, recipient: recipient }
    status: provisional
    source: Names from a supplier's importer and public Irish test data. No schema is public, so optionality and codes are inferred.

fields:
  mprn: { name: mprn, label: MPRN, type: digits, length: 11, required: true, identifier: true }
  # Text that goes into a file for a supplier must not start as a spreadsheet's formula does.
  plain: { matches: "[^=+@-].*" }
  tariff: { use: duos.plain, name: tariff, label: DUoS tariff, required: true, upperCase: true }
  supplier: { name: supplier, label: Supplier ID, required: true, upperCase: true, matches: "[A-Z0-9]+" }
  measure:
    type: decimal
    digits: 7
    maxDecimals: 6
    checks:
      - { code: duos.negative, min: 0, advice: Only import is billed. }
  size:
    type: decimal
    digits: 12
    maxDecimals: 6
    checks:
      - { code: duos.negative, min: 0 }
  characteristics:
    - { name: group, label: DUoS group, upperCase: true }
    - { use: duos.plain, name: voltage, label: Connection voltage, upperCase: true }
    - { name: configuration, label: Meter configuration, upperCase: true }
  volume: { type: decimal, sign: trailing, digits: 10, maxDecimals: 7 }
  money: { type: decimal, sign: trailing, digits: 10, decimals: 2, maxDecimals: 7 }
  billHeader:
    - { name: record, constant: 1 }
    - { name: invoice, label: Invoice number, required: true }
    - { name: provider, required: true, upperCase: true }
    - { name: supplier, required: true, upperCase: true }
    - { name: created, label: Timestamp, type: datetime, pattern: yyyyMMddHHmmss, required: true }
  billLine:
    - { name: record, constant: 2 }
    - { name: invoice, label: Invoice number, required: true, identifier: true, sameAs: invoice }
  billFooter:
    - { name: record, constant: 3 }
    - { name: lines, label: Number of itemised lines, type: integer, required: true, count: detail }
    - { use: duos.money, name: total, label: Total before VAT, required: true, sum: net }
  messageHeader:
    - { name: version, path: MessageHeader/@VersionNumber }
    - { name: created, path: MessageHeader/@MarketTimestamp, description: ISO 8601. }
    - { name: sender, path: MessageHeader/@SenderID, required: true, upperCase: true }
    - { name: recipient, path: MessageHeader/@RecipientID, required: true, upperCase: true }
    - { name: reference, path: MessageHeader/@TxRefNbr }
  meter:
    - { name: category, path: "@MeterCategoryCode" }
    - { name: serial, path: "@SerialNumber" }
