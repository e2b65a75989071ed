id: duos.300S
title: Validated special readings (300S)
extends: duos.300
sample: samples/300S.xml
record: ieXMLDocument/MIM300S_ValidatedNonIntervalReadingsSpecial
headerFields:
  - { name: messageType, path: MessageHeader/@MessageTypeCode, constant: "300S" }
  - use: duos.messageHeader
