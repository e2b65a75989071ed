id: umig.rectification-closure
extends: umig-wire.message
title: The grid operator's decision on a request
sample: samples/rectification-closure.edi
message: UTILMD:D:07B:UN:E5BE05
headerSegments:
  - BGM+414::260+{documentId}+{function}+{responseType}
  - DTM+137:{documentTime}:203
  - DTM+735:{utcOffset}:406
  - MKS+{sector}
  - NAD+MS+{issuer}::9
  - NAD+MR+{addressee}::9
recognisedBy: STS+E01
transaction:
  - IDE+24+{id}
  - DTM+157:{validFrom}:203
  - STS+E01::260+{accepted}+B94:BEL:260
  - FTX+AAO+++{reason}
  - LOC+172+{ean}::9
  - RFF+TN:{requestId}
fields:
  - use: umig-wire.id
  - use: umig-wire.validFrom
  - { name: accepted, type: boolean, "yes": 36, "no": 95, required: true }
  - { name: reason, required: true, maxLength: 512 }
  - use: umig-wire.ean
  - use: umig-wire.requestId
