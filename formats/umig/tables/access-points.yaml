id: umig.access-points
extends: umig-tables.table
title: Access points
description: The time slices of the access points. A row adds a slice or replaces the one with its first day, and ends any earlier slice that reaches beyond that day.
key: [ean, from]
sample: samples/access-points.csv
fields:
  - use: umig-tables.ean
  - { name: energy, type: code, required: true, values: [electricity, gas] }
  - { name: smart, type: boolean, required: true, description: It has a digital meter that can communicate. }
  - { name: meters, type: integer, required: true, description: How many meters it has. }
  - { name: ev, type: boolean, description: A second meter measures an electric vehicle. }
  - { name: compensation, type: boolean, description: Injection is set off against offtake. }
  - { name: production, type: boolean, description: Local production is declared. }
  - name: dials
    type: integer
    required: true
    description: The meter's digits before the decimal mark.
    checks: [{ code: umig.index-dials, min: 1, max: 12 }]
  - { name: slp, label: Standard Load Profile, required: true, upperCase: true, matches: 'S\d\d|R[12][12]' }
  - { use: umig-tables.supplier, description: Empty while there is no contract. }
  - { name: from, type: date, required: true, description: "The first day, in Brussels." }
  - { name: to, type: date, description: The first day after the slice. }
  - use: umig-tables.customer
  - name: direction
    type: code
    default: E17
    values: { E17: From the grid, E18: To the grid only }
  - { name: connected, type: boolean, default: "yes" }
  - { name: power, type: decimal, description: The power of the connection in kW. }
  - { name: productionPower, type: decimal, description: The power of the local production in kW. }
  - { name: annualVolume, label: ExV, type: decimal, description: The estimated kWh in a year. }
  - { name: region, description: One of the configuration's regions with high hours of their own. }
