id: duos.300
title: Validated scheduled readings (300)
extends: duos.message
sample: samples/300.xml
record: ieXMLDocument/MIM300_ValidatedNonIntervalReadingsScheduled
headerFields:
  - { name: messageType, path: MessageHeader/@MessageTypeCode, constant: "300" }
  - use: duos.messageHeader
fields:
  - { use: duos.mprn, path: "@MPRN" }
  - { name: date, path: "@ReadDate", type: date, required: true }
  - { name: networksReference, path: "@NetworksReferenceNumber" }
  - { name: businessReference, path: "@MPBusinessReference" }
  - { name: loadProfile, path: "@LoadProfileCode" }
  - { name: tariff, path: "@DUOS_Group", upperCase: true }
  - { name: status, path: "@MeterPointStatusCode" }
  - { name: configuration, path: "@MeterConfigurationCode" }
  - { name: withdrawalReason, path: "@WithdrawalReasonCode" }
  - { name: noRead, path: "@NoReadCode" }
  - { name: debitReEstimate, path: "@DebitReEst" }
  - { name: keypadPremises, path: "@KeypadPremisesNumber" }
  - { name: tariffConfiguration, path: "@TariffConfigurationCode" }
  - name: usageFactors
    path: UsageFactors
    fields:
      - { name: timeslot, path: "@TimeslotCode", upperCase: true }
      - { name: from, path: "@EffectiveFromDate", type: date }
      - { name: estimated, path: "@EstimatedUsageFactor", type: decimal }
      - { name: actual, path: "@ActualUsageFactor", type: decimal }
  - name: meters
    path: MeterID
    fields:
      - use: duos.meter
      - name: registers
        path: RegisterLevelInfo
        fields:
          - { name: register, path: "@MeterRegisterSequence", required: true }
          - { name: timeslot, path: "@TimeslotCode", upperCase: true }
          - { name: unit, path: "@UOM_Code", upperCase: true }
          - { use: duos.size, name: multiplier, path: "@MeterMultiplier" }
          - { use: duos.size, name: reading, path: "@ReadingValue", required: true }
          - { name: reason, path: "@ReadReasonCode" }
          - { name: readType, path: "@ReadTypeCode", upperCase: true }
          - { name: previousDate, path: "@PreviousReadDate", type: date }
          - { name: consumption, path: "@Consumption", type: decimal }
          - { name: status, path: "@ReadStatusCode" }
          - { name: registerType, path: "@RegisterTypeCode" }
          - { name: digits, path: "@PreDecimalDetails", type: integer, digits: 2 }
          - { name: decimals, path: "@PostDecimalDetails", type: integer }
