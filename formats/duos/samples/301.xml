<?xml version="1.0" encoding="UTF-8"?>
<ieXMLDocument>
  <MessageHeader MessageTypeCode="301" VersionNumber="1" MarketTimestamp="2026-10-15T06:00:00Z" SenderID="NIE" RecipientID="SU9" TxRefNbr="EXAMPLE-301"/>
  <MIM301_MeterPointCharacteristics MPRN="81999000011" EffectiveFromDate="2026-10-01" DUOS_Group="X900" MaximumImportCapacity="400" CurrentChargeableServiceCapacity="180"/>
</ieXMLDocument>
