import { pastLimit } from '../codecs/intake/limits.js';
import { STAFF } from '../core/context.js';
import { Findings } from '../model/findings.js';
import type { Report } from '../model/report.js';
import type { Source } from '../model/source.js';
import type { Ledger } from '../store/ledger.js';
import { type ByHand, byHand, UNNAMED_ACTOR } from './by-hand.js';
import { partnerNamed } from './config/config.js';
import { NO_RECORDS, type Request } from './journal/attempts.js';
import { storeBody } from './journal/bodies.js';
import { addFile } from './journal/files.js';
import type { FileRow } from './journal/tables.js';
import { firstAttempt } from './processing/attempt.js';
import { catchUp } from './processing/process.js';
import { GATEWAY_ACTOR, type Runtime } from './runtime.js';
import { conclude } from './verdicts.js';

export interface SubmitOptions extends ByHand, Request {
  /** The sending partner; by default, staff. */
  from?: string | undefined;
}

interface Arrival {
  partner: string;
  source: Source;
  arrival: number;
}

function rowOf(
  runtime: Runtime,
  { partner, source, arrival }: Arrival,
): Pick<FileRow, 'direction' | 'status' | 'partner' | 'name' | 'arrival' | 'createdAt'> {
  return { direction: 'in', status: 'received', partner, name: source.name, arrival, createdAt: runtime.clock() };
}

/** Keeps a file's bytes in the journal, where it waits to be processed. */
export async function journalFile(runtime: Runtime, ledger: Ledger, arrival: Arrival): Promise<FileRow> {
  const { body, sha256, size } = await storeBody(ledger, arrival.source);
  return addFile(ledger, { body, sha256, size, ...rowOf(runtime, arrival) });
}

export function isTooLarge(runtime: Runtime, source: Pick<Source, 'size'>): boolean {
  return (source.size ?? 0) > runtime.config.limits.fileSize;
}

/** Records the refusal of a file that is too large to keep, without reading it. */
export async function refuseTooLarge(runtime: Runtime, ledger: Ledger, arrival: Arrival): Promise<Report> {
  const file = await addFile(ledger, { ...rowOf(runtime, arrival), size: arrival.source.size ?? 0 });
  const { kind, message } = pastLimit('fileSize', runtime.config.limits);
  const findings = new Findings();
  findings.file(kind, `${message} The file was left where it is.`);
  const occasion = { at: file.createdAt, actor: GATEWAY_ACTOR, name: file.name, body: null, request: {} };
  const format = runtime.catalog.byFileName(file.name)?.id ?? null;
  return conclude(runtime, ledger, file, occasion, { status: 'rejected', format, records: NO_RECORDS, findings });
}

/** Journals and processes a file now. */
export function submit(runtime: Runtime, source: Source, options: SubmitOptions): Promise<Report[]> {
  const partner = partnerNamed(runtime.config, options.from ?? STAFF).name;
  const request = { format: options.format && runtime.catalog.get(options.format).id, settings: options.settings };
  return byHand(runtime, options, async (transaction) => {
    await catchUp(runtime, transaction, partner);
    const arrival = { partner, source, arrival: Date.now() };
    if (isTooLarge(runtime, source)) return [await refuseTooLarge(runtime, transaction.ledger, arrival)];
    const file = await journalFile(runtime, transaction.ledger, arrival);
    const reports = await firstAttempt(runtime, transaction, file, { actor: options.actor ?? UNNAMED_ACTOR, request });
    // A dry run's ids are given out again.
    return options.dryRun ? reports.map(({ id: _, ...report }) => report) : reports;
  });
}
