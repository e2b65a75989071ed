id: duos.rates
extends: duos.table
title: Rates
description: In pounds before VAT. A rate holds until the next one for its tariff, charge and band.
key: [tariff, charge, band, from]
sample: samples/rates.csv
fields:
  - use: duos.tariff
  - { name: from, type: date, required: true }
  - { name: charge, type: code, required: true, values: [unit, standing, capacity, reactive, pso] }
  - {
      name: band,
      upperCase: true,
      description: "Capacity and reactive power may join several with +, or have none for all hours. For PSO, the run, or none for all runs.",
    }
  - { name: rate, type: decimal, required: true, digits: 7, maxDecimals: 10 }
  - { name: per, type: code, values: [day, month, quarter, year], description: For standing and capacity charges. }
  - { use: duos.size, name: threshold, description: The kVArh that are free for each kWh. }
