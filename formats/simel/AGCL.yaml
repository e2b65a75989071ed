id: simel.AGCL
extends: simel.file
title: Aggregations of supply points of types 3 to 5
description: Registers and ends aggregations, and corrects their dates. To change any other attribute, end one aggregation and register another.
status: provisional
source: The examples in Red Eléctrica's guide to client points; the field names are inferred
names: ["AGCL_{distributor:4}_{created:date}.{version:number}"]
parties: { sender: distributor }
sample: samples/AGCL_0999_20190302.0
fields:
  - name: operation
    label: Operación a realizar
    type: code
    required: true
    values: { A: Registration (alta), B: End (baja), C: Correction }
  - { name: correction, label: Tipo de corrección, type: code, values: { A: Of the start date, B: Of the end date } }
  - use: simel.aggregation
  - { use: simel.validity, pattern: [yyyyMMddHH, "yyyy/MM/dd HH", "yyyyMMdd HH"], empty: "3000010100" }
