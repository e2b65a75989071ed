import type { Report } from '../../model/report.js';
import type { Transaction } from '../../store/store.js';
import { waitingFiles } from '../journal/files.js';
import type { FileRow } from '../journal/tables.js';
import type { Runtime } from '../runtime.js';
import { firstAttempt, UNASKED } from './attempt.js';

const FILES_A_COMMIT = 200;
const MILLISECONDS_A_COMMIT = 250;

/** Held while a partner's files are processed, which keeps them in order. */
export function partnerLock(partner: string): string {
  return `partner:${partner}`;
}

/** The oldest waiting files, as far as they are of one partner that no other node is at. */
async function claim(transaction: Transaction): Promise<FileRow[]> {
  const busy: string[] = [];
  let held: string | undefined;
  for (;;) {
    const files = await waitingFiles(transaction.ledger, { except: busy, limit: FILES_A_COMMIT });
    const partner = files[0]?.partner;
    if (partner === undefined) return [];
    if (partner === held) {
      const other = files.findIndex((file) => file.partner !== partner);
      return other < 0 ? files : files.slice(0, other);
    }
    // What was listed before the lock was taken may have been done since, so the next round lists again.
    if (await transaction.tryLock(partnerLock(partner))) held = partner;
    else busy.push(partner);
  }
}

export function logReport({ log }: Runtime, partner: string, { id, name, format, status, records }: Report): void {
  const level = status === 'accepted' || status === 'duplicate' ? 'info' : 'warn';
  log[level]({ file: id, partner, format, status, records }, `File ${id}, ${name} from ${partner}: ${status}`);
}

/** Processes some waiting files in one commit, and gives their reports; none when nothing waits. */
export async function processSome(runtime: Runtime): Promise<Report[]> {
  const { store, signal } = runtime;
  if ((await waitingFiles(store.reader, { limit: 1 })).length === 0) return [];
  const work = async (transaction: Transaction): Promise<[partner: string, report: Report][]> => {
    const started = performance.now();
    const done: [string, Report][] = [];
    for (const file of await claim(transaction)) {
      for (const report of await firstAttempt(runtime, transaction, file, UNASKED)) done.push([file.partner, report]);
      if (signal.aborted || performance.now() - started > MILLISECONDS_A_COMMIT) break;
    }
    return done;
  };
  const done = await store.transaction(work, { signal });
  for (const [partner, report] of done) logReport(runtime, partner, report);
  return done.map(([, report]) => report);
}

/** Takes a partner's lock and processes whatever of theirs waits, so that a file given by hand keeps its place. */
export async function catchUp(runtime: Runtime, transaction: Transaction, partner: string): Promise<void> {
  await transaction.lock(partnerLock(partner));
  for (;;) {
    const files = await waitingFiles(transaction.ledger, { partner, limit: FILES_A_COMMIT });
    if (files.length === 0) return;
    for (const file of files) await firstAttempt(runtime, transaction, file, UNASKED);
  }
}
