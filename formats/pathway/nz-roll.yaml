id: pathway.nz-roll
title: New Zealand district valuation roll, as Quotable Value extracts it
description: Fields whose meaning is not public keep their position as their name.
status: provisional
source: A public reader of Quotable Value's roll, whose author named the fields by comparing them with LINZ data
handler: pathway.valuations
codec: delimited
separator: "|"
quoting: false
typed: true
encoding: cp437
sample: samples/nz-roll.txt
key: [roll, assessment, suffix]
fields:
  - use: pathway.nz.reference
  - use: pathway.nz.situation
  - { name: baseDate, type: date, pattern: ddMMyyyy }
  - use: pathway.nz.values
  - { name: field17 }
  - { name: field18 }
  - { name: field19 }
  - { name: field20 }
  - { name: field21 }
  - { name: field22 }
  - { name: field23 }
  - { name: bedrooms, type: integer }
  - { name: field25 }
  - { name: field26 }
  - { name: field27 }
  - { name: description }
  - { name: titles }
  - { name: field30 }
  - use: pathway.nz.use
  - use: pathway.nz.appraisal
  - { name: field51 }
  - { name: field52 }
  - { name: field53 }
  - { name: field54 }
  - { name: field55 }
  - { name: field56 }
  - { name: field57 }
  - { name: field58 }
  - { name: field59 }
  - { name: field60 }
  - { name: field61 }
  - { name: field62 }
  - { name: field63 }
  - { name: field64 }
  - { name: qvPropertyId }
  - { name: field66 }
  - { name: field67 }
