import { type Entry, isRecord } from '../../../model/document.js';
import type { Instant } from '../../../model/time.js';
import { optionalText } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';
import { SERIES } from '../findings.js';

/** When the grid operator wrote a record. That, and not its arrival, makes it the latest. */
export function issueTimeOf({ values }: Entry, { header, receivedAt }: IncomingFile): Instant {
  const own = isRecord(values.envelope) ? optionalText(values.envelope, 'documentTime') : null;
  return own ?? optionalText(header, 'documentTime') ?? receivedAt;
}

/** Reports a record that is older than the version which is kept. Of two from the same minute, the later to arrive wins. */
export function isSuperseded(
  entry: Entry,
  file: IncomingFile,
  kept: { issuedAt: Instant | null } | undefined,
): boolean {
  const issuedAt = kept?.issuedAt;
  if (!issuedAt || issuedAt <= issueTimeOf(entry, file)) return false;
  file.findings.record(entry, SERIES.superseded, `The version of ${issuedAt} is later than this one, and stays.`);
  return true;
}
