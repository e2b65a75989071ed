import { Findings } from '../../model/findings.js';
import type { Report } from '../../model/report.js';
import type { Ledger } from '../../store/ledger.js';
import { carriedBy } from '../config/config.js';
import { GATEWAY } from '../findings.js';
import { addAttempt, NO_RECORDS, type Occasion, type Request, tookEffect } from '../journal/attempts.js';
import { isKept } from '../journal/bodies.js';
import { changeFile, copiesOf } from '../journal/files.js';
import type { FileRow } from '../journal/tables.js';
import type { Runtime } from '../runtime.js';

function judgedCopies({ config }: Runtime, ledger: Ledger, file: FileRow): Promise<FileRow[]> {
  const senders = carriedBy(config, file.partner).map(({ name }) => name);
  return copiesOf(ledger, file, senders);
}

/** Another copy of a file that has taken effect where this one has not. */
export async function loadedCopyOf(runtime: Runtime, ledger: Ledger, file: FileRow): Promise<FileRow | undefined> {
  if (tookEffect(file.status)) return undefined;
  return (await judgedCopies(runtime, ledger, file)).find(({ status }) => tookEffect(status));
}

/** The file that a new one repeats. One that loaded nothing is no bar to another format, nor once it cannot be replayed. */
export async function originalOf(
  runtime: Runtime,
  ledger: Ledger,
  file: FileRow,
  { format }: Request,
): Promise<FileRow | undefined> {
  const copies = await judgedCopies(runtime, ledger, file);
  const original = copies.find(({ status }) => tookEffect(status)) ?? copies.at(-1);
  if (!original || tookEffect(original.status)) return original;
  const sameReading = (format ?? original.format) === original.format;
  return sameReading && (await isKept(ledger, original.body)) ? original : undefined;
}

export async function markDuplicate(
  ledger: Ledger,
  file: FileRow,
  original: FileRow,
  occasion: Occasion,
): Promise<Report> {
  const { id, status, partner, format } = original;
  const findings = new Findings();
  findings.file(
    GATEWAY.duplicate,
    `This is file ${id} again, so it had no effect. That one is ${status}; to process it once more, \`gridpost replay ${id}\`.`,
  );
  await changeFile(ledger, file.id, { parent: file.parent ?? id, partner });
  return addAttempt(ledger, file, occasion, { status: 'duplicate', format, records: NO_RECORDS, findings });
}
