id: pathway.assessments
extends: pathway.table
title: Rates assessments
description: What the council rates. Each is linked to one VG number or tenancy, which it may share.
key: [assessment]
sample: samples/assessments.csv
fields:
  - use: pathway.assessment
  - { use: pathway.vgNumber, required: false, description: Left empty it keeps the link that the assessment has. }
  - use: pathway.tenancy
  - use: pathway.status
  - { name: percentage, type: decimal, checks: [{ code: pathway.invalid-shares, min: 0, max: 100 }] }
  - { use: pathway.measure, name: entitlement }
  - { use: pathway.measure, name: totalEntitlement }
  - { name: address, label: Primary Location }
  - { name: owner }
  - { name: ratepayer }
  - { name: postalAddress }
  - { name: ward }
  - { name: reference }
  - { name: activities, upperCase: true, description: "Codes for tracking, with spaces between." }
  - { name: nonRateable, upperCase: true, description: A non-rateable reason. }
  - { name: partNonRateable, type: boolean }
  - { name: lowestFloor, type: code, list: pathway.floors }
  - { name: highestFloor, type: code, list: pathway.floors }
