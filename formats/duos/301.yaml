id: duos.301
title: Meter point characteristics (301)
extends: duos.message
description: The attribute for chargeable service capacity is borrowed from message 105, and the address is not read.
sample: samples/301.xml
record: ieXMLDocument/MIM301_MeterPointCharacteristics
headerFields:
  - { name: messageType, path: MessageHeader/@MessageTypeCode, constant: "301" }
  - use: duos.messageHeader
fields:
  - { use: duos.mprn, path: "@MPRN" }
  - { name: from, path: "@EffectiveFromDate", type: date, required: true }
  - { name: tariff, path: "@DUOS_Group", upperCase: true }
  - { name: configuration, path: "@MeterConfigurationCode", upperCase: true }
  - { use: duos.size, name: mic, path: "@MaximumImportCapacity" }
  - { use: duos.size, name: capacity, path: "@CurrentChargeableServiceCapacity" }
  - { name: micAgreed, path: "@MICStartDate", type: date }
  - { name: exportCapacity, path: "@MaximumExportCapacity", type: decimal }
  - { name: lossFactor, path: "@DLF_Code" }
  - { name: connectionSystem, path: "@ConnectionSystemCode" }
  - { name: loadProfile, path: "@LoadProfileCode" }
  - { name: essentialPlant, path: "@EssentialPlantFlag" }
