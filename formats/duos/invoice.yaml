id: duos.invoice
title: Printable invoice
description: A page of HTML for DUoS, fieldwork, non-fieldwork or PSO charges. It is kept and can be routed, but is not read.
status: provisional
source: gridpost's own layout
names: ["{kind}_INVOICE_{month:month}_{invoice:number}.html"]
sample: samples/DUOS_INVOICE_202610_900001.html
codec: delimited
separator: "\t"
quoting: false
fields:
  - { name: markup }
