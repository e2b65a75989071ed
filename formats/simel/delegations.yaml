id: simel.delegations
title: Delegations between participants
description: The delegate may send any file in the participant's name. A later delegation ends the one before.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [participant, from]
sample: samples/delegations.csv
fields:
  - { name: participant, required: true, identifier: true, upperCase: true, zeroPad: 4, length: 4 }
  - { name: delegate, required: true, identifier: true, upperCase: true, zeroPad: 4, length: 4 }
  - { name: from, type: date, required: true, description: "The first day, in Madrid." }
  - { name: to, type: date, description: The first day on which it no longer holds. }
