id: pathway.notices-fixed
extends: pathway.own
title: The valuation notice extract, in fixed width
description: Amounts are in cents. Types other than LV and CV go by tape sequence.
sample: samples/notices-fixed.txt
codec: fixed-width
lineEnd: crlf
fields:
  - { name: noticeDate, type: date, pattern: yyyyMMdd, width: 8, required: true }
  - use: pathway.fixedValuation
  - { name: assessment, width: 12 }
  - { name: owner, width: 100 }
  - { name: postalAddress, width: 120 }
  - { name: address, width: 120 }
