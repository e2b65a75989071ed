id: simel.BALD
extends: simel.file
title: A distributor's energy balance
description: In kWh. The one source gives the first eight fields as abbreviations, which are kept as their names.
status: provisional
source: carlosappmedidas/APP_Medidas; the last four fields also raimangsxr/cs-administrador
names: ["BALD_{distributor:4}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: distributor }
sample: samples/BALD_0999_202502_20250616.0
fields:
  - { name: lossUnit, label: Unidad de pérdidas, required: true, identifier: true }
  - { name: gd, label: GD, type: decimal }
  - { name: ed, label: ED, type: decimal }
  - { name: cil, label: CIL, type: decimal }
  - { name: dt, label: DT, type: decimal }
  - { name: dd, label: DD, type: decimal }
  - { name: ddA, label: DD_A, type: decimal }
  - { name: ddS, label: DD_S, type: decimal }
  - { name: suppliedE0, label: Suministrada en E0, type: decimal }
  - { name: suppliedE1, label: Suministrada en E1, type: decimal }
  - { name: suppliedE2, label: Suministrada en E2, type: decimal }
  - { name: suppliedE3, label: Suministrada en E3, type: decimal }
  - { name: suppliedE4, label: Suministrada en E4, type: decimal }
  - { name: suppliedE5, label: Suministrada en E5, type: decimal }
  - { name: suppliedE6, label: Suministrada en E6, type: decimal }
  - { name: exportedE0, label: Vertida en E0, type: decimal }
  - { name: exportedE1, label: Vertida en E1, type: decimal }
  - { name: exportedE2, label: Vertida en E2, type: decimal }
  - { name: exportedE3, label: Vertida en E3, type: decimal }
  - { name: exportedE4, label: Vertida en E4, type: decimal }
  - { name: exportedE5, label: Vertida en E5, type: decimal }
  - { name: exportedE6, label: Vertida en E6, type: decimal }
  - { name: supplied, label: Demanda suministrada, type: decimal }
  - { name: exported, label: Demanda vertida, type: decimal }
  - { name: netDemand, label: Demanda neta, type: decimal }
  - { name: acquisition, label: Adquisición, type: decimal }
  - { name: losses, label: Pérdidas, type: decimal }
  - { name: lossPercent, label: Pérdidas (%), type: decimal }
