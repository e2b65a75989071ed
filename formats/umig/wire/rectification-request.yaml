id: umig.rectification-request
extends: umig-wire.message
title: A supplier's request to start or stop quarter-hour values
sample: samples/rectification-request.edi
message: UTILMD:D:07B:UN:E5BE05
headerSegments:
  - BGM+392::260+{documentId}+{function}+{responseType}
  - DTM+137:{documentTime}:203
  - DTM+735:{utcOffset}:406
  - MKS+{sector}
  - NAD+MS+{issuer}::9
  - NAD+MR+{addressee}::9
transaction:
  - IDE+24+{id}
  - DTM+157:{validFrom}:203
  - STS+7++{code}:BEL:260
  - LOC+172+{ean}::9
  - NAD+DDQ+{supplier}::9
fields:
  - use: umig-wire.id
  - use: umig-wire.validFrom
  - use: umig-wire.code
  - use: umig-wire.ean
  - name: supplier
    label: EAN-GLN of the supplier
    type: digits
    length: 13
    required: true
    filled: "{sender}"
    checks: [{ code: umig.check-digit, checkDigits: gs1, advice: Look for a mistyped digit. }]
