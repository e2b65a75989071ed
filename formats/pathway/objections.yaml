id: pathway.objections
extends: pathway.table
title: Objections to valuations
description: A row adds an objection, or replaces the one with its number.
key: [number]
sample: samples/objections.csv
fields:
  - { name: number, label: Objection Number, required: true, identifier: true }
  - use: pathway.vgNumber
  - use: pathway.tenancy
  - { name: year, type: integer, required: true }
  - { name: correction, type: integer, description: By default the one that stands when the objection is first loaded. }
  - { name: status, required: true, maxLength: 20 }
  - { name: reason, maxLength: 250 }
  - { name: objector, required: true, maxLength: 250, description: Name and address. }
  - { name: capacity, required: true, maxLength: 250 }
  - { name: phone, required: true }
  - { name: email }
  - { use: pathway.money, name: contendedLV }
  - { use: pathway.money, name: contendedCV }
  - { use: pathway.money, name: offeredLV }
  - { use: pathway.money, name: offeredCV }
  - { use: pathway.money, name: finalisedLV }
  - { use: pathway.money, name: finalisedCV }
  - { name: received, type: date, required: true }
  - { name: replyLetter, type: date }
  - { name: inspection, type: date }
  - { name: offerLetter, type: date }
  - { name: offerExpiry, type: date }
  - { name: withdrawn, type: date }
  - { name: tribunal, type: date }
  - { name: hearing, type: date }
  - { name: completed, type: date }
  - { name: certified, type: date }
  - { name: certifier }
  - { name: comments, maxLength: 250 }
