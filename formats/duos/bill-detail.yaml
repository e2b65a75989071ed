id: duos.bill-detail
extends: duos.bill
title: DUoS bill, detail file
description: One line of 87 fields for each meter point and period. The layout is confirmed; the file's name and the values of invoice type and rate category are gridpost's own.
status: confirmed
source: A supplier's importer of 2009 to 2015. Today's file may have more columns.
names: ["DUOS_DETAIL_{month:month}_{invoice}.csv"]
sample: samples/DUOS_DETAIL_202610_900001.csv
records:
  - type: header
    role: header
    fields:
      - use: duos.billHeader
  - type: detail
    fields:
      - use: duos.billLine
      - { name: item, label: Item number, required: true }
      - use: duos.mprn
      - { name: adjustment, label: Adjustment reference, type: digits }
      - {
          name: invoiceType,
          required: true,
          description: "gridpost writes N (new), C (cancellation), R (re-bill) or A (adjustment).",
        }
      - { use: duos.tariff, label: DUoS group }
      - { name: firstDay, label: Period start, type: date, pattern: yyyyMMdd, required: true }
      - { name: lastDay, label: Period end, type: date, pattern: yyyyMMdd, required: true }
      - {
          name: rateCategory,
          required: true,
          description: "gridpost writes I (interval), N (non-interval) or U (unmetered).",
        }
      - { use: duos.money, name: standingCharge }
      - { use: duos.volume, name: unrVolume }
      - { use: duos.money, name: unrCharge }
      - { use: duos.volume, name: d01Volume }
      - { use: duos.money, name: d01Charge }
      - { use: duos.volume, name: n01Volume }
      - { use: duos.money, name: n01Charge }
      - { use: duos.volume, name: d02Volume }
      - { use: duos.money, name: d02Charge }
      - { use: duos.volume, name: n02Volume }
      - { use: duos.money, name: n02Charge }
      - { use: duos.volume, name: n03Volume }
      - { use: duos.money, name: n03Charge }
      - { use: duos.volume, name: n04Volume }
      - { use: duos.money, name: n04Charge }
      - { use: duos.volume, name: ht1Volume }
      - { use: duos.money, name: ht1Charge }
      - { use: duos.volume, name: ht2Volume }
      - { use: duos.money, name: ht2Charge }
      - { use: duos.volume, name: ht3Volume }
      - { use: duos.money, name: ht3Charge }
      - { use: duos.volume, name: w1Volume }
      - { use: duos.money, name: w1Charge }
      - { use: duos.volume, name: w2Volume }
      - { use: duos.money, name: w2Charge }
      - { use: duos.volume, name: fr1Volume }
      - { use: duos.money, name: fr1Charge }
      - { use: duos.volume, name: fr2Volume }
      - { use: duos.money, name: fr2Charge }
      - { use: duos.volume, name: fr3Volume }
      - { use: duos.money, name: fr3Charge }
      - { use: duos.volume, name: fr4Volume }
      - { use: duos.money, name: fr4Charge }
      - { use: duos.volume, name: kp5Volume }
      - { use: duos.money, name: kp5Charge }
      - { use: duos.volume, name: kp6Volume }
      - { use: duos.money, name: kp6Charge }
      - { use: duos.volume, name: kp7Volume }
      - { use: duos.money, name: kp7Charge }
      - { use: duos.volume, name: kp8Volume }
      - { use: duos.money, name: kp8Charge }
      - { use: duos.volume, name: r21Volume }
      - { use: duos.money, name: r21Charge }
      - { use: duos.volume, name: r22Volume }
      - { use: duos.money, name: r22Charge }
      - { use: duos.volume, name: r23Volume }
      - { use: duos.money, name: r23Charge }
      - { use: duos.volume, name: r24Volume }
      - { use: duos.money, name: r24Charge }
      - { use: duos.volume, name: r25Volume }
      - { use: duos.money, name: r25Charge }
      - { use: duos.volume, name: unmtrdVolume }
      - { use: duos.money, name: unmtrdCharge }
      - { use: duos.volume, name: smoVolume }
      - { use: duos.money, name: smoCharge }
      - { use: duos.volume, name: nfdVolume }
      - { use: duos.money, name: nfdCharge }
      - { use: duos.volume, name: djdVolume }
      - { use: duos.money, name: djdCharge }
      - { use: duos.volume, name: nkpVolume }
      - { use: duos.money, name: nkpCharge }
      - { use: duos.volume, name: djpkVolume }
      - { use: duos.money, name: djpkCharge }
      - { use: duos.volume, name: ewVolume }
      - { use: duos.money, name: ewCharge }
      - { use: duos.volume, name: ntVolume }
      - { use: duos.money, name: ntCharge }
      - { use: duos.volume, name: rpcVolume }
      - { use: duos.money, name: rpcCharge }
      - { use: duos.volume, name: cscVolume }
      - { use: duos.money, name: cscCharge }
      - { use: duos.volume, name: micVolume }
      - { use: duos.money, name: micCharge }
      - { use: duos.volume, name: r26Volume }
      - { use: duos.money, name: r26Charge }
      - { use: duos.money, name: net, label: Total revenue }
      - { use: duos.money, name: gross, label: Revenue with VAT }
  - type: footer
    role: trailer
    fields:
      - use: duos.billFooter
