library: umig-tables

templates:
  table:
    status: confirmed
    source: gridpost's own table
    reference: true
    codec: delimited
    header: true
    zone: Europe/Brussels

fields:
  ean:
    name: ean
    label: EAN-GSRN
    type: digits
    length: 18
    required: true
    identifier: true
    checks: [{ code: umig.check-digit, checkDigits: gs1, advice: Look for a mistyped digit. }]
  supplier:
    name: supplier
    label: EAN-GLN
    type: digits
    length: 13
    identifier: true
    checks: [{ code: umig.check-digit, checkDigits: gs1, advice: Look for a mistyped digit. }]
  customer:
    name: customer
    description: Any reference to the customer. Another one starts another contract.
