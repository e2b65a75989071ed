id: duos.pso-entries
extends: duos.table
title: Manual entries for PSO invoices
description: A supplier's manual adjustment and outstanding payments, for the invoice of a month.
key: [supplier, month]
sample: samples/pso-entries.csv
fields:
  - use: duos.supplier
  - { name: month, type: month, required: true }
  - { name: adjustment, type: decimal, digits: 10, maxDecimals: 2, description: Before VAT. }
  - { name: reason }
  - {
      name: outstanding,
      type: decimal,
      digits: 10,
      maxDecimals: 2,
      description: "Unpaid from earlier invoices, with VAT.",
    }
