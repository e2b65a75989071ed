id: duos.bands
extends: duos.table
title: Charging time bands
description: In local time; the first row that matches a half hour wins. Since order matters, a tariff's rows replace its earlier ones of the same effective date.
sample: samples/bands.csv
fields:
  - use: duos.tariff
  - { name: band, required: true, upperCase: true, description: "A column of the detail file, such as SMO or NT." }
  - { name: months, required: true, description: "Such as Mar-Oct, Nov Feb or, outside a spreadsheet, 11-2." }
  - { name: days, required: true, description: Such as Mon-Fri or Sat Sun. }
  - { name: from, required: true, description: "A time on the half hour, such as 22:30." }
  - { name: to, required: true, description: "The time at which it ends. It may be 24:00, or earlier than `from`." }
  - { name: effective, type: date, description: The first day of this set of bands. Empty means always. }
