<?xml version="1.0" encoding="UTF-8"?>
<ieXMLDocument>
  <MessageHeader MessageTypeCode="300" VersionNumber="1" MarketTimestamp="2026-10-15T06:00:00Z" SenderID="NIE" RecipientID="SU9" TxRefNbr="EXAMPLE-300"/>
  <MIM300_ValidatedNonIntervalReadingsScheduled MPRN="81999000022" ReadDate="2026-10-14" DUOS_Group="X910">
    <UsageFactors TimeslotCode="24H" EffectiveFromDate="2026-10-15" EstimatedUsageFactor="3100"/>
    <MeterID SerialNumber="M900">
      <RegisterLevelInfo MeterRegisterSequence="1" TimeslotCode="24H" UOM_Code="KWH" MeterMultiplier="1" ReadingValue="420" ReadTypeCode="A" PreviousReadDate="2026-07-14" Consumption="770" PreDecimalDetails="5"/>
    </MeterID>
  </MIM300_ValidatedNonIntervalReadingsScheduled>
</ieXMLDocument>
