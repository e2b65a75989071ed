id: umig.E13
extends: umig-wire.message
title: Quarter-hour values of one access point, in one direction
sample: samples/E13.edi
message: UTILTS:D:07B:UN:E5BE05
headerSegments:
  - BGM+E13::260+{documentId}+{function}+{responseType}
  - DTM+137:{documentTime}:203
  - DTM+735:{utcOffset}:406
  - MKS+{sector}
  - NAD+MS+{issuer}::9
  - NAD+MR+{addressee}::9
key: [ean, direction, from, to]
rows: values
transaction:
  - IDE+24+{id}
  - LOC+172+{ean}::9
  - DTM+324:{from}{to}:719
  - DTM+354:{minutes}:806
  - MEA+AAZ++KWT
  - CCI+++E12::260
  - CAV+{direction}::260
  - each: values
    segments: ["SEQ++{#}", "QTY+136:{value}", "STS+8+{estimated}"]
fields:
  - use: umig-wire.id
  - use: umig-wire.ean
  - use: umig-wire.period
  - { name: minutes, label: Resolution, type: integer, required: true, filled: 15, values: [15] }
  - { name: direction, type: code, required: true, values: { E17: Offtake, E18: Injection } }
  - name: values
    required: true
    timed: { from: from, to: to, minutes: minutes }
    fields:
      - { name: value, label: Average power (kW), type: decimal, required: true }
      - { name: estimated, type: boolean, "yes": 56 }
