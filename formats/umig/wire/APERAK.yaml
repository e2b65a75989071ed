id: umig.APERAK
extends: umig-wire.message
title: Transactions that were well formed but could not be used
sample: samples/APERAK.edi
message: APERAK:D:07B:UN:E5BE05
headerSegments:
  - BGM+313::260+{documentId}+{function}
  - DTM+137:{documentTime}:203
  - DTM+735:{utcOffset}:406
  - RFF+ACE:{answers}
  - NAD+MS+{issuer}::9
  - NAD+MR+{addressee}::9
headerFields:
  - { name: documentId, required: true, maxLength: 35, filled: "{reference}-{messageNumber}" }
  - { name: function, type: code, values: { "9": Original }, default: 9 }
  - { name: documentTime, type: instant, pattern: yyyyMMddHHmm, required: true, filled: true }
  - { name: utcOffset, required: true, filled: "+0100" }
  - { name: answers, label: The reference of the interchange that is answered, required: true }
  - { name: issuer, label: Sender (GLN), required: true, filled: "{sender}" }
  - { name: addressee, label: Recipient (GLN), required: true, filled: "{recipient}" }
transaction:
  - ERC+{code}::260
  - FTX+AAO+++{reason}
  - RFF+ACW:{transactionId}
fields:
  - name: code
    type: code
    required: true
    filled: 42
    partial: true
    values: { "42": Incorrect data, E10: Unknown access point }
  - { name: reason, maxLength: 512 }
  - { name: transactionId, label: The id of the refused transaction, identifier: true }
answerCodes:
  umig.unknown-access-point: E10
