id: simel.GAPS
extends: simel.file
title: Report of gaps and inconsistencies
description: What a participant should mend before the next publication. Red Eléctrica sends its own reports by e-mail.
status: provisional
source: gridpost's own layout, for the reports of the guide's Annex V
names: ["GAPS_{party:4}_{side:2}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
sample: samples/GAPS_0999_P1_201903_20191009.0
quoting: true
fields:
  - name: finding
    type: code
    required: true
    values:
      missing: Hours without active energy
      provisional: Hours whose measure is not firm
      web: Hours whose measure came by web upload, and so counts as an estimate
      estimated: Hours that the operator has estimated
      participant-left: In force after its distributor or retailer has left the market
      ended: Ended by the operator for that reason, with the measures annulled
      no-monthly-energy: A point of CUPS34 or CUPS5 that no INMECL covers
      no-aggregation: INMECL has points of an aggregation that is not in force
      totals-differ: An aggregation's hours and its points do not add up to the same
  - { name: subject, description: "A CUPS, or an aggregation's attributes.", required: true, identifier: true }
  - use: simel.distributor
  - use: simel.retailer
  - { name: from, type: instant, required: true }
  - { name: to, type: instant }
  - { name: hours, type: integer }
  - { name: detail }
