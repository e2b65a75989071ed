<?xml version="1.0" encoding="UTF-8"?>
<ieXMLDocument>
  <MessageHeader MessageTypeCode="341" VersionNumber="1" MarketTimestamp="2026-10-15T06:00:00Z" SenderID="NIE" RecipientID="SU9" TxRefNbr="EXAMPLE-341"/>
  <MIM341_ImportIntervalMeterDailyReadings>
    <MPRNLevelInfo MPRN="81999000011" ReadDate="2026-10-14" ReadingReplacementVersionNumber="1">
      <MeterID SerialNumber="M901">
        <ChannelInfo MeteringInterval="30" UOM_Code="KWT">
          <IntervalInfo IntervalPeriodTimestamp="2026-10-14T00:00:00+01:00" IntervalValue="84.5" IntervalStatusCode="VVAK"/>
          <IntervalInfo IntervalPeriodTimestamp="2026-10-14T00:30:00+01:00" IntervalValue="82" IntervalStatusCode="VVAK"/>
        </ChannelInfo>
      </MeterID>
    </MPRNLevelInfo>
  </MIM341_ImportIntervalMeterDailyReadings>
</ieXMLDocument>
