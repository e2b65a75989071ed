id: umig.rectification-registration
extends: umig-wire.message
title: The grid operator's receipt for a request
sample: samples/rectification-registration.edi
message: UTILMD:D:07B:UN:E5BE05
headerSegments:
  - BGM+414::260+{documentId}+{function}+{responseType}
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
  - RFF+TN:{requestId}
fields:
  - use: umig-wire.id
  - use: umig-wire.validFrom
  - use: umig-wire.code
  - use: umig-wire.ean
  - use: umig-wire.requestId
