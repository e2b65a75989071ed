id: edifact
extends: edifact.file
title: Any UN/EDIFACT interchange
description: A record is one message, with its segments as they are. The envelopes are checked, and so is a message that has a table.
status: confirmed
source: ISO 9735, syntax versions 3 and 4
sample: samples/orders.edi
