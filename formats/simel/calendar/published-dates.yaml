id: simel.published-dates
title: The operator's published dates
description: A date replaces the computed one, and the milestones that follow are counted from it.
status: confirmed
source: gridpost's own table
reference: true
codec: delimited
header: true
key: [month, milestone]
sample: samples/published-dates.csv
fields:
  - { name: month, type: month, required: true, description: The month of the measures. }
  - name: milestone
    type: code
    required: true
    values:
      - initialDeadline
      - initialClosure
      - intermediateDeadline
      - intermediateClosure
      - preObjectionsEnd
      - measuresDeadline
      - provisionalClosure
      - selfObjectionsEnd
      - selfObjectionsAdvance
      - objectionsEnd
      - answersEnd
      - distributorsAdvance
      - retailersAdvance
      - reviewsEnd
      - reviewAnswersEnd
      - finalAdvance
      - finalClosure
  - { name: date, type: date, required: true }
