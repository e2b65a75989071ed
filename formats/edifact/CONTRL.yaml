id: edifact.CONTRL
extends: edifact.file
title: Acknowledgement or refusal of an interchange's syntax
description: A record answers one interchange, and each of its groups and messages.
status: confirmed
source: ISO 9735, syntax version 3
sample: samples/contrl.edi
message: CONTRL:D:3:UN
anyVersion: true
transaction:
  - UCI+{interchange}+{sender}:{senderQualifier}:{senderRouting}+{recipient}:{recipientQualifier}:{recipientRouting}+{action}+{error}+{tag}+{element}:{component}
  - &messages
    each: messages
    segments:
      - UCM+{reference}+{messageType}:{version}:{release}:{agency}:{association}+{action}+{error}+{tag}+{element}:{component}
      - each: segments
        segments:
          - UCS+{position}+{error}
          - { each: elements, segments: ["UCD+{error}+{element}:{component}"] }
  - each: groups
    segments:
      - UCF+{reference}+{sender}:{senderQualifier}+{recipient}:{recipientQualifier}+{action}+{error}+{tag}+{element}:{component}
      - *messages
fields:
  - { name: interchange, label: The reference of the interchange that is answered, required: true, identifier: true }
  - { name: sender, label: Its sender, required: true }
  - { name: senderQualifier }
  - { name: senderRouting }
  - { name: recipient, label: Its recipient, required: true }
  - { name: recipientQualifier }
  - { name: recipientRouting }
  - use: edifact.outcome
  - use: edifact.messages
  - name: groups
    fields:
      - { name: reference, required: true }
      - { name: sender }
      - { name: senderQualifier }
      - { name: recipient }
      - { name: recipientQualifier }
      - use: edifact.outcome
      - use: edifact.messages
