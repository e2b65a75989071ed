import { headerOf } from '../../../codecs/edifact/envelope.js';
import type { Entry } from '../../../model/document.js';
import { text } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';

/** The GLN that sent a record. The reception has held it against the mailbox. */
export function senderOf(file: IncomingFile, entry: Entry): string {
  return text(headerOf(file.header, entry.values), 'sender');
}

/** A record's format, which in a mixed file is its own. */
export function formatOf({ definition }: IncomingFile, { values }: Entry): string {
  return typeof values.format === 'string' ? values.format : (definition?.id ?? '');
}
