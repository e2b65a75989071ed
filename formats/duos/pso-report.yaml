id: duos.pso-report
extends: duos.bill
title: PSO levy report
description: A month's consumption in one aggregation run, by supplier, voltage and tariff, without loss factors.
names: ["PSO_REPORT_{month:month}_{report}.csv"]
parties: { sender: provider, recipient: recipient }
sample: samples/PSO_REPORT_202610_1.csv
records:
  - type: header
    role: header
    fields:
      - { name: record, constant: 1 }
      - { name: report, label: Report number, required: true }
      - { name: provider, required: true, upperCase: true }
      - { name: recipient, required: true, upperCase: true }
      - { name: created, label: Timestamp, type: datetime, pattern: yyyyMMddHHmmss, required: true }
  - type: detail
    fields:
      - { name: record, constant: 2 }
      - { name: month, type: month, pattern: yyyyMM, required: true }
      - { name: run, type: code, required: true, values: { "20": D+4, "30": M+4, "40": M+13, "50": Ad hoc } }
      - use: duos.supplier
      - { name: voltage, label: Connection voltage }
      - use: duos.tariff
      - { use: duos.volume, name: kwh, digits: 14, required: true }
  - type: footer
    role: trailer
    fields:
      - { name: record, constant: 3 }
      - { name: lines, type: integer, required: true, count: detail }
      - { use: duos.volume, name: total, digits: 14, required: true, sum: kwh }
