id: duos.tariff-changes
extends: duos.table
title: Changes that may change a tariff
description: The effective date follows from the cause, the kind of metering and what has been billed. An empty characteristic stays as it is.
sample: samples/tariff-changes.csv
fields:
  - use: duos.mprn
  - {
      name: cause,
      type: code,
      required: true,
      values:
        {
          usage: Change of usage,
          mic: Change of MIC,
          metering: Change of metering or of other characteristics,
          correction: An allocation error,
        },
    }
  - { name: date, type: date, required: true, description: "The required date, or the date of the change of metering." }
  - { use: duos.tariff, required: false, description: Empty to have it determined. }
  - use: duos.characteristics
  - { use: duos.size, name: mic }
  - { use: duos.size, name: distance }
