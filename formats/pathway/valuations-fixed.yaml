id: pathway.valuations-fixed
extends: pathway.own
title: The clean Pathway import, in fixed width
description: Amounts are in cents. Types other than LV and CV go by tape sequence.
sample: samples/valuations-fixed.txt
codec: fixed-width
handler: pathway.valuations
lineEnd: crlf
key: [vgNumber, tenancy]
records:
  - type: valuation
    fields:
      - { name: mark, constant: V, width: 1 }
      - use: pathway.fixedValuation
  - type: trailer
    role: trailer
    fields:
      - { name: mark, constant: T, width: 1 }
      - { name: valuations, type: integer, width: 9, count: valuation }
      - { name: total, type: decimal, width: 18, impliedDecimals: 2, sum: [LV, CV, value3, value4, value5] }
