id: duos.300W
title: Withdrawn readings (300W)
extends: duos.300
sample: samples/300W.xml
record: ieXMLDocument/MIM300W_WithdrawnNonIntervalReadings
headerFields:
  - { name: messageType, path: MessageHeader/@MessageTypeCode, constant: "300W" }
  - use: duos.messageHeader
