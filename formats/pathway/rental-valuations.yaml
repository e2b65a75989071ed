id: pathway.rental-valuations
extends: pathway.own
title: Rental valuations
description: An assessment's rental analysis, and the parts of its assessment that are no floor or group. An empty sum is worked out.
sample: samples/rental-valuations.csv
codec: delimited
header: true
key: [assessment]
fields:
  - use: pathway.rentalKey
  - use: pathway.rental
