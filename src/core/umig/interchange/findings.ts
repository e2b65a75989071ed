import { error, type FindingKind, fault, warning } from '../../../model/finding.js';

export const INTERCHANGE = {
  unaddressed: fault('umig.unaddressed', 'A document names no sender, recipient or reference.'),
  wrongSender: fault('umig.wrong-sender', "The interchange's sender is not the mailbox's partner."),
  wrongRecipient: fault('umig.wrong-recipient', "The interchange's recipient is not us."),
  repeated: fault('umig.repeated-interchange', 'The sender has already used the reference of the interchange.'),
  otherParty: error('umig.other-party', "A message names another sender or recipient than its interchange's."),
  notTaken: error('umig.message-not-taken', 'The grid operator has no rules for this kind of message.'),
  noRules: warning('umig.no-rules', 'The supplier has no rules for this kind of message: it is only kept and routed.'),
  test: warning('umig.test-interchange', 'The interchange is marked as a test, so it has no effect.'),
  unknownFile: warning('umig.unknown-file', 'A CONTRL or APERAK answers an interchange that we did not send.'),
};

export const INTERCHANGE_FINDINGS: readonly FindingKind[] = Object.values(INTERCHANGE);
