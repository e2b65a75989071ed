id: pathway.nz-roll-linz
title: New Zealand district valuation roll, as LINZ publishes it
description: Read by its titles, in any order. The titles are confirmed; the order and the date's form are not.
status: provisional
source: The field names of LINZ table 114085. No file was seen
handler: pathway.valuations
codec: delimited
header: true
sample: samples/nz-roll-linz.csv
key: [roll, assessment, suffix]
fields:
  - { name: unitOfPropertyId, column: unit_of_property_id }
  - use: pathway.nz.reference
  - use: pathway.nz.situation
  - { name: baseDate, type: date, column: current_effective_valuation_date }
  - use: pathway.nz.values
  - { use: pathway.money, name: AV, column: annual_value }
  - { name: annualValueIndicator, column: annual_value_indicator }
  - { use: pathway.money, name: grossRental, column: gross_rental }
  - { name: bedrooms, type: integer, column: no_of_bedrooms }
  - { name: description, column: improvements_description }
  - use: pathway.nz.use
  - use: pathway.nz.appraisal
