id: umig.switches
extends: umig-tables.table
title: Switches
description: The market scenarios that end a contract. One that is not cancelled takes effect on its date.
key: [ean, date]
sample: samples/switches.csv
fields:
  - use: umig-tables.ean
  - { name: date, label: Effective date, type: date, required: true }
  - name: kind
    type: code
    default: supplier
    values:
      supplier: Supplier switch
      customer: Customer switch
      combined: Supplier and customer switch
      move-in: Move in
      drop: Drop
      end-of-contract: End of contract (EOC)
      moza: Move without agreement (MOZA)
      move-out: Move out
  - { use: umig-tables.supplier, description: "The supplier from that date, for a switch or a move in." }
  - use: umig-tables.customer
  - { name: status, type: code, default: running, values: [running, completed, cancelled] }
