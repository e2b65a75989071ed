# Our provisional UMIG profile. The official segment tables are not public: this follows the one public Belgian
# message and its Danish and Swedish relatives. It is not certified. docs/edifact.md says how to replace it.
library: umig-wire

templates:
  message:
    extends: edifact.file
    status: provisional
    source: One public Belgian UTILTS message, its Danish and Swedish relatives, and the ebIX code lists
    zone: Europe/Brussels
    offset: utcOffset
    headerFields: [{ use: umig-wire.header }]

fields:
  header:
    - { name: documentId, required: true, maxLength: 35, filled: "{reference}-{messageNumber}" }
    - { name: function, type: code, values: { "9": Original, "5": Replacement }, default: 9 }
    - { name: responseType, type: code, values: { NA: No APERAK asked for, AB: APERAK asked for }, default: NA }
    - { name: documentTime, type: instant, pattern: yyyyMMddHHmm, required: true, filled: true }
    - { name: utcOffset, description: Of every time in the message., required: true, filled: "+0100" }
    - { name: sector, type: code, values: { "23": Electricity, "27": Gas }, filled: 23 }
    - { name: issuer, label: Sender (GLN), required: true, filled: "{sender}" }
    - { name: addressee, label: Recipient (GLN), required: true, filled: "{recipient}" }
  id:
    {
      name: id,
      label: Transaction id,
      required: true,
      identifier: true,
      maxLength: 35,
      filled: "{reference}-{recordNumber}",
    }
  ean:
    name: ean
    label: EAN-GSRN of the access point
    type: digits
    length: 18
    required: true
    identifier: true
    checks: [{ code: umig.check-digit, checkDigits: gs1, advice: Look for a mistyped digit. }]
  validFrom:
    name: validFrom
    label: Validity date
    description: A Brussels day. On the wire it is that day's midnight, at the message's offset.
    type: date
    pattern: yyyyMMddHHmm
    required: true
  code:
    name: code
    label: Rectification code
    type: code
    required: true
    values: { SR1: Deactivation, SR3: Activation, SR4: Activation on the date of a switch }
  requestId: { name: requestId, label: The id of the request, required: true, identifier: true }
  period:
    - { name: from, type: instant, pattern: yyyyMMddHHmm, required: true }
    - { name: to, type: instant, pattern: yyyyMMddHHmm, required: true }
  register: { name: register, required: true, upperCase: true }
