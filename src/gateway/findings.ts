import { error, fault, warning } from '../model/finding.js';

/** What the gateway itself finds, whatever the market. */
export const GATEWAY = {
  duplicate: warning('gateway.duplicate', 'The same partner has sent the same name and bytes before.'),
  notAllowed: fault('gateway.not-allowed', 'The sender may not send this reference data.'),
  noHandler: fault('gateway.no-handler', 'The rules that should load the file are not configured.'),
  noRules: warning('gateway.no-rules', "The file's market is not configured, so only its format was checked."),
  badSettings: fault('gateway.bad-settings', 'A setting that the rules need is missing or wrong.'),
  loadedRecordMissing: warning(
    'gateway.loaded-record-missing',
    'A corrected file lacks records that are already loaded.',
  ),
  replacedRecord: fault(
    'gateway.replaced-record',
    'A replayed record would undo a later one of its file that is loaded.',
  ),
  noPartner: fault('gateway.no-partner', 'No partner has the market id that a file is for.'),
  strangerOnVan: fault('gateway.sender-not-on-van', 'The sender that a file names is not allowed on its VAN.'),
  wrongRecipient: fault(
    'gateway.wrong-recipient',
    'A file on a VAN is not for us, or one of ours is for no partner on its route.',
  ),
  notOurs: error('gateway.wrong-sender', 'A file that is to leave for a market names another sender than us.'),
  alreadySent: fault('gateway.already-sent', 'A correction is given for a file that has left for the market.'),
  failed: fault(
    'gateway.failed',
    'A fault of gridpost, or of its configuration, stopped the file. Nothing was loaded.',
  ),
};
