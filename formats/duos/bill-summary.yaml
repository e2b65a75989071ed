id: duos.bill-summary
extends: duos.bill
title: DUoS bill, summary file
description: The detail file's charges by tariff, charge and band.
names: ["DUOS_SUMMARY_{month:month}_{invoice}.csv"]
sample: samples/DUOS_SUMMARY_202610_900001.csv
records:
  - type: header
    role: header
    fields:
      - use: duos.billHeader
  - type: detail
    fields:
      - use: duos.billLine
      - use: duos.tariff
      - { name: charge, type: code, required: true, values: [unit, standing, capacity, reactive, service] }
      - { name: band }
      - {
          name: records,
          type: integer,
          required: true,
          description: The lines of the detail file that have this charge.,
        }
      - { use: duos.volume, name: quantity, digits: 14 }
      - { use: duos.money, name: net, required: true }
  - type: footer
    role: trailer
    fields:
      - use: duos.billFooter
