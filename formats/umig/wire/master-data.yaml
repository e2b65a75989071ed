id: umig.master-data
extends: umig-wire.message
title: An access point's new load profile and registers
sample: samples/master-data.edi
message: UTILMD:D:07B:UN:E5BE05
headerSegments:
  - BGM+E07::260+{documentId}+{function}+{responseType}
  - DTM+137:{documentTime}:203
  - DTM+735:{utcOffset}:406
  - MKS+{sector}
  - NAD+MS+{issuer}::9
  - NAD+MR+{addressee}::9
transaction:
  - IDE+24+{id}
  - DTM+157:{validFrom}:203
  - STS+7++{status}:BEL:260
  - LOC+172+{ean}::9
  - CCI+++E01::260
  - CAV+{slp}:BEL:260
  - each: registers
    segments: ["SEQ++{#}", "RFF+AES:{register}"]
fields:
  - use: umig-wire.id
  - use: umig-wire.validFrom
  - { name: status, type: code, values: { B04: Master data update }, required: true, filled: B04 }
  - use: umig-wire.ean
  - { name: slp, label: Standard load profile, required: true, upperCase: true, length: 3 }
  - name: registers
    fields: [{ use: umig-wire.register }]
