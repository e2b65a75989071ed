id: duos.341
title: Interval meter daily readings (341)
extends: duos.message
sample: samples/341.xml
record: ieXMLDocument/MIM341_ImportIntervalMeterDailyReadings/MPRNLevelInfo
headerFields:
  - { name: messageType, path: MessageHeader/@MessageTypeCode, constant: "341" }
  - use: duos.messageHeader
fields:
  - { use: duos.mprn, path: "@MPRN" }
  - { name: date, path: "@ReadDate", type: date, required: true }
  - { name: replacement, path: "@ReadingReplacementVersionNumber", type: integer }
  - { name: alert, path: "@AlertFlag" }
  - { name: transformerLossFactor, path: "@TransformerLossFactor", type: decimal }
  - { name: generator, path: "@GeneratorMPID" }
  - { name: generationUnit, path: "@GenerationUnitID" }
  - name: meters
    path: MeterID
    required: true
    fields:
      - use: duos.meter
      - name: channels
        path: ChannelInfo
        required: true
        fields:
          - { name: minutes, path: "@MeteringInterval", type: integer, required: true }
          - { name: registerType, path: "@RegisterTypeCode" }
          - {
              name: unit,
              path: "@UOM_Code",
              type: code,
              required: true,
              values: { KWT: kW, KWH: kWh, KVR: kVAr, K3: kVArh, KVA: kVA },
            }
          - name: intervals
            path: IntervalInfo
            fields:
              - { name: start, path: "@IntervalPeriodTimestamp", type: instant, required: true }
              - { use: duos.measure, name: value, path: "@IntervalValue", required: true }
              - { name: status, path: "@IntervalStatusCode" }
              - { name: netActiveDemand, path: "@NetActiveDemandValue", type: decimal }
