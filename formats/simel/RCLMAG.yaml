id: simel.RCLMAG
extends: simel.MAGCL
title: Remainders of energy billed after the final closure
description: Each record is the difference, of either sign, from the energy that the final closure published.
source: Only its name is public; the layout is our guess, MAGCL's with signs
names: ["RCLMAG_{distributor:4}_{month:month}_{created:date}.{version:number}"]
sample: samples/RCLMAG_0999_201903_20200305.0
fields:
  - use: simel.aggregatedHour
  - { use: simel.aggregatedEnergy, checks: [] }
