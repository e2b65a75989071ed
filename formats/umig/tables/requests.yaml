id: umig.requests
extends: umig-tables.table
title: A supplier's requests
description: Each row is sent to the grid operator as a rectification request, and followed to its closure.
leavesAs: umig.rectification-request
sample: samples/requests.csv
fields:
  - use: umig-tables.ean
  - name: code
    type: code
    required: true
    values: { SR1: Deactivation, SR3: Activation within a contract, SR4: Activation on the date of a switch }
  - { name: validFrom, label: Validity date, type: date, required: true }
  - { name: id, maxLength: 35, identifier: true, description: "Our own name for the request. By default, a number." }
