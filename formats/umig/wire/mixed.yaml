id: umig.mixed
extends: edifact.file
title: A file with several kinds of UMIG message
description: Each record names its format, and has the fields of that format.
status: provisional
source: The formats that it mixes
sample: samples/mixed.edi
mixes:
  - umig.rectification-request
  - umig.rectification-registration
  - umig.rectification-closure
  - umig.master-data
  - umig.E11
  - umig.E13
  - umig.APERAK
  - edifact.CONTRL
  - edifact
