library: simel.objection

fields:
  id:
    name: id
    label: Código ID de la objeción
    description: CU or AG, the retailer, the distributor, the month and a number, as an acknowledgement gives it.
    required: true
    identifier: true
    upperCase: true
    matches: '(CU|AG)_[A-Z0-9]{4}_[A-Z0-9]{4}_\d{6}_[A-Z0-9]{1,12}'
    finding: simel.no-objection
  from:
    name: from
    label: Fecha inicio
    description: Hour 01 of the month's first day.
    type: instant
    pattern: ["yyyyMMdd HH", "yyyy/MM/dd HH"]
    hourEnding: true
    required: true
    finding: simel.invalid-date
  to:
    name: to
    label: Fecha fin
    description: Hour 00 of the next month's first day.
    type: instant
    pattern: ["yyyyMMdd HH", "yyyy/MM/dd HH"]
    required: true
    finding: simel.invalid-date
  reason:
    name: reason
    label: Motivo de la objeción
    type: code
    required: true
    zeroPad: 3
    matches: '\d{3}'
    list: simel.objection.reasons
    finding: simel.invalid-reason
  published: { use: simel.energy, name: published, label: Valor de energía activa entrante publicado (kWh) }
  proposed: { use: simel.energy, name: proposed, label: Valor de energía activa entrante propuesto (kWh) }
  comment: { name: comment, label: Comentario, maxLength: 255 }
  flag: { name: toSelfObjection, label: Objeción a autoobjeción, type: boolean, "yes": S, "no": N }
  point:
    - use: simel.cups
    - use: simel.objection.from
    - use: simel.objection.to
    - use: simel.objection.reason
    - use: simel.objection.published
    - use: simel.objection.proposed
    - use: simel.objection.comment
  aggregation:
    - use: simel.aggregation
    - { use: simel.objection.from, pattern: ["yyyy/MM/dd HH", "yyyyMMdd HH"] }
    - { use: simel.objection.to, pattern: ["yyyy/MM/dd HH", "yyyyMMdd HH"] }
    - use: simel.objection.reason
    - use: simel.objection.published
    - name: proposed
      label: Valor propuesto
      description: Energy in kWh or, with a reason that concerns the inventory, a date as dd/mm/yyyy.
      matches: '\d{1,15}(\.\d{1,6})?|\d\d/\d\d/\d{4}'
    - use: simel.objection.comment
  accepted: { name: accepted, label: Aceptación, type: boolean, "yes": S, "no": N }
  grounds:
    - name: refusalReason
      label: Motivo de no aceptación
      type: digits
      maxLength: 3
      finding: simel.invalid-refusal-reason
    - { name: replyComment, label: Comentario del emisor de la respuesta, maxLength: 255 }
  reply:
    - { use: simel.objection.accepted, required: true }
    - use: simel.objection.grounds
  replyIfAny:
    - use: simel.objection.accepted
    - use: simel.objection.grounds
  review:
    - use: simel.objection.id
    - { use: simel.objection.proposed, description: Empty keeps the objection's own value. }
    - use: simel.objection.comment
    - { name: flag, description: Its meaning is not published., type: boolean, "yes": S, "no": N }

lists:
  reasons:
    partial: true
    values:
      "000": Not this retailer's in that month
      "001": This retailer's, but nothing was published
      "002": Wrong start date
      "003": Wrong end date
      "004": Wrong points in the aggregation
      "100": Wrong active energy in
      "102": Wrong reactive energy in quadrant 1
      "103": Wrong reactive energy in quadrant 2
      "999": Other
