id: pathway.extras
extends: pathway.own
title: A supply's extras, as CSV
description: Each column is loaded only when its run type is on.
sample: samples/extras.csv
codec: delimited
header: true
handler: pathway.valuations
fields:
  - use: pathway.vgNumber
  - use: pathway.tenancy
  - { name: localGovernmentCode }
  - { name: rateType }
  - { name: landUse }
  - { name: zone }
  - { name: pensioner }
  - { name: eslCategory }
  - { name: propertyUse }
  - { name: subProperties, type: integer }
  - { name: gisReference }
