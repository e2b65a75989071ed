id: pathway.nominated
extends: pathway.own
title: VG numbers for nominated rate types
description: The VG number is the first item of each record, under a title or not. Load it with nominatedRateTypes.
sample: samples/nominated.csv
codec: delimited
handler: pathway.valuations
header: ignored
typed: true
fields:
  - use: pathway.vgNumber
  - { name: other1, type: filler, optional: true }
  - { name: other2, type: filler, optional: true }
  - { name: other3, type: filler, optional: true }
  - { name: other4, type: filler, optional: true }
  - { name: other5, type: filler, optional: true }
  - { name: other6, type: filler, optional: true }
  - { name: other7, type: filler, optional: true }
  - { name: other8, type: filler, optional: true }
  - { name: other9, type: filler, optional: true }
