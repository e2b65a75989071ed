id: pathway.nsw-land-values
title: New South Wales bulk land values
description: The property id is the VG number, and the newest of the five land values is loaded.
status: confirmed
source: The columns that josephwccheng/nsw_property_extractor lists and cornsmith/NSW-Property reads. No file was seen
handler: pathway.valuations
codec: delimited
header: true
closingSeparator: true
encoding: windows-1252
names: ["{districtCode:3}_LAND_VALUE_DATA_{extracted:date}.csv"]
sample: samples/999_LAND_VALUE_DATA_20260701.csv
key: [vgNumber]
fields:
  - { name: district, column: DISTRICT CODE, type: digits }
  - { name: districtName, column: DISTRICT NAME }
  - { use: pathway.vgNumber, column: PROPERTY ID, type: digits }
  - { name: propertyType, column: PROPERTY TYPE }
  - { name: propertyName, column: PROPERTY NAME }
  - { name: unitNumber, column: UNIT NUMBER }
  - { name: houseNumber, column: HOUSE NUMBER }
  - { name: street, column: STREET NAME }
  - { name: suburb, column: SUBURB NAME }
  - { name: postcode, column: POSTCODE, type: digits }
  - { name: legalDescription, column: PROPERTY DESCRIPTION }
  - { name: zone, column: ZONE CODE }
  - { name: area, column: AREA, type: decimal }
  - { name: areaType, column: AREA TYPE, type: code, partial: true, values: { M: Square metres, H: Hectares } }
  - { name: baseDate, column: BASE DATE 1, type: date, pattern: dd/MM/yyyy }
  - { use: pathway.money, name: LV, column: LAND VALUE 1 }
  - { name: authority, column: AUTHORITY 1 }
  - { name: basis, column: BASIS 1 }
  - { name: priorBaseDate2, column: BASE DATE 2, type: date, pattern: dd/MM/yyyy }
  - { use: pathway.money, name: priorValue2, column: LAND VALUE 2 }
  - { name: priorAuthority2, column: AUTHORITY 2 }
  - { name: priorBasis2, column: BASIS 2 }
  - { name: priorBaseDate3, column: BASE DATE 3, type: date, pattern: dd/MM/yyyy }
  - { use: pathway.money, name: priorValue3, column: LAND VALUE 3 }
  - { name: priorAuthority3, column: AUTHORITY 3 }
  - { name: priorBasis3, column: BASIS 3 }
  - { name: priorBaseDate4, column: BASE DATE 4, type: date, pattern: dd/MM/yyyy }
  - { use: pathway.money, name: priorValue4, column: LAND VALUE 4 }
  - { name: priorAuthority4, column: AUTHORITY 4 }
  - { name: priorBasis4, column: BASIS 4 }
  - { name: priorBaseDate5, column: BASE DATE 5, type: date, pattern: dd/MM/yyyy }
  - { use: pathway.money, name: priorValue5, column: LAND VALUE 5 }
  - { name: priorAuthority5, column: AUTHORITY 5 }
  - { name: priorBasis5, column: BASIS 5 }
