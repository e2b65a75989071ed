id: duos.readings
extends: duos.table
title: Non-interval readings
description: A reading stands at the end of its day. Multiplier, digits and timeslot stay as on the register's other readings unless given.
key: [mprn, meter, register, date, type]
sample: samples/readings.csv
fields:
  - use: duos.mprn
  - { name: date, type: date, required: true }
  - { name: meter, label: Serial number, upperCase: true }
  - { name: register, upperCase: true, description: "By default its timeslot, or else 1." }
  - { name: timeslot, upperCase: true, aliases: [band], description: "A timeslot such as 24H, or a band." }
  - { use: duos.size, name: reading, required: true }
  - { name: type, type: code, required: true, values: [meter-works, scheduled, customer, supplier, estimate] }
  - { use: duos.size, name: multiplier }
  - {
      name: digits,
      type: integer,
      digits: 2,
      description: "The dials before the decimal point, after which the register rolls over.",
    }
  - { use: duos.size, name: usageFactor, description: "The kWh expected in a year, for estimates." }
  - { name: received, type: date, description: "By default, its date." }
  - { name: final, type: boolean, description: The register was removed. }
  - { name: withdrawn, type: boolean }
