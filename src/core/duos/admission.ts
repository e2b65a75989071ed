import type { Entry } from '../../model/document.js';
import type { Period } from '../../model/period.js';
import { text } from '../../model/values.js';
import { chunksOf } from '../../store/rows.js';
import { actsFor, type IncomingFile } from '../handler.js';
import type { DuosConfig } from './config.js';
import { LOADING } from './findings.js';

/** A supplier takes what is addressed to it from its sender. The operator takes meter data only from its own side. */
export function admits(file: IncomingFile, { role, id }: DuosConfig): boolean {
  const { sender = 'sender', recipient = 'recipient' } = file.definition?.parties ?? {};
  const author = role === 'operator' ? id : text(file.header, sender);
  if (!actsFor(file.sender, author)) {
    const message = `Only ${author} may send this file, and partner ${file.sender.partner} does not have that id.`;
    file.findings.file(LOADING.wrongSender, message);
  } else if (role === 'participant' && text(file.header, recipient) !== id) {
    const message = `The file is for ${text(file.header, recipient)}, and we are ${id}. Tell its sender.`;
    file.findings.file(LOADING.wrongRecipient, message);
  }
  return !file.findings.refusesFile;
}

/** The records to apply, in batches small enough for their points to be named in one query. */
export async function* smallBatches(file: IncomingFile): AsyncIterable<Entry[]> {
  for await (const entries of file.batches()) yield* chunksOf(entries);
}

export function pointsIn(entries: readonly Entry[]): string[] {
  return [...new Set(entries.map(({ values }) => text(values, 'mprn')))];
}

/** Every record of a file that counts only as a whole, those of an earlier attempt too. One refusal refuses all. */
export async function* wholeFile(file: IncomingFile): AsyncIterable<Entry[]> {
  for await (const entries of file.batches({ all: true })) yield entries.filter((entry) => !entry.refused);
  if (file.findings.refusals.count > 0) {
    file.findings.file(LOADING.notWhole, 'A part of this file would mislead. Mend its errors and send all of it.');
  }
}

/** Reports a period that does not end after it starts. */
export function isEmptyPeriod({ findings }: IncomingFile, entry: Entry, { from, to }: Period, field = 'to'): boolean {
  if (to === null || to > from) return false;
  return findings.record(entry, LOADING.period, 'The period has no days in it. Correct its dates.', { field });
}
