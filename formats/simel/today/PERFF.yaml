id: simel.PERFF
extends: simel.file
title: Final consumption profiles of a month
description: Each profile's coefficients stand under its own title, since the profiles were A to D until May 2021, and have been 2.0TD, 3.0TD and 3.0TDVE since.
status: confirmed
source: Red Eléctrica's published files, as kept in gisce/ree_monthly_profiles
names: ["PERFF_{month:month}.{version:number}", "PERFF_{month:month}"]
sample: samples/PERFF_202502.0
header: true
otherColumns: decimal
key: [end]
interval:
  minutes: 60
  year: year
  month: month
  day: day
  hour: hour
  midnight: 24
  season: season
  finding: simel.invalid-date
  within: { header: month, finding: simel.wrong-day }
fields:
  - { name: year, column: AÑO, type: integer, required: true }
  - { name: month, column: MES, type: integer, zeroPad: 2, required: true }
  - { name: day, column: DIA, type: integer, zeroPad: 2, required: true }
  - { name: hour, column: HORA, type: integer, required: true }
  - { use: simel.season, column: VERANO(1)/INVIERNO(0) }
