id: umig.E11
extends: umig-wire.message
title: Indexes and volumes that close or start a period
sample: samples/E11.edi
message: UTILTS:D:07B:UN:E5BE05
headerSegments:
  - BGM+E11::260+{documentId}+{function}+{responseType}
  - DTM+137:{documentTime}:203
  - DTM+735:{utcOffset}:406
  - MKS+{sector}
  - NAD+MS+{issuer}::9
  - NAD+MR+{addressee}::9
rows: readings
transaction:
  - IDE+24+{id}
  - LOC+172+{ean}::9
  - DTM+324:{from}{to}:719
  - STS+7++{status}
  - MEA+AAZ++KWH
  - RFF+TN:{masterDataId}
  - RFF+ACW:{replaces}
  - each: readings
    segments: ["SEQ++{#}", "RFF+AES:{register}", "QTY+220:{index}", "QTY+136:{volume}", "STS+8+{estimated}"]
fields:
  - use: umig-wire.id
  - use: umig-wire.ean
  - use: umig-wire.period
  - name: status
    type: code
    required: true
    values: { E24: End of a period, E25: Start of a period, B95: Change of tariff }
  - { name: masterDataId, label: The id of the master data that it belongs to }
  - { name: replaces, label: The id of the transaction that it rectifies }
  - name: readings
    required: true
    fields:
      - use: umig-wire.register
      - { name: index, label: Index (kWh), type: decimal }
      - { name: volume, label: Volume (kWh), type: decimal }
      - { name: estimated, type: boolean, "yes": 56 }
