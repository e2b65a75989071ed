import type { Report } from '../../model/report.js';
import type { Transaction } from '../../store/store.js';
import { waitingFiles } from '../journal/files.js';
import type { FileRow } from '../journal/tables.js';
import type { Runtime } from '../runtime.js';
import { firstAttempt, UNASKED } from './attempt.js';

const FILES_A_COMMIT = 200;
const MILLISECONDS_A_COMMIT = 250;

/** Held while a partner's files are processed, which keeps them in order. */
function partnerLock(partner: string): string {
  return `partner:${partner}`;
}

/**
 * The oldest waiting files of the partners that no other node is at. A partner's lock is taken only when its turn
 * comes, so that the others are left to other nodes. A partner that is not configured waits.
 */
async function* claim({ config }: Runtime, transaction: Transaction): AsyncIterable<FileRow> {
  const { ledger } = transaction;
  const free = new Set(config.partners.keys());
  const ours = new Map<string, Set<number>>();
  for (let claimed = false; !claimed; ) {
    const files = await waitingFiles(ledger, [...free], FILES_A_COMMIT);
    if (files.length === 0) return;
    for (const file of files) {
      const { partner } = file;
      if (free.has(partner) && !ours.has(partner) && !(await transaction.tryLock(partnerLock(partner))))
        free.delete(partner);
      if (!free.has(partner)) continue;
      // What was listed before the lock was taken may have been done since.
      const waiting =
        ours.get(partner) ?? new Set((await waitingFiles(ledger, [partner], FILES_A_COMMIT)).map(({ id }) => id));
      ours.set(partner, waiting);
      if (!waiting.has(file.id)) continue;
      claimed = true;
      yield file;
    }
    ours.clear();
  }
}

function logReport({ log }: Runtime, partner: string, { id, name, format, status, records }: Report): void {
  const level = status === 'accepted' || status === 'duplicate' ? 'info' : 'warn';
  log[level]({ file: id, partner, format, status, records }, `File ${id}, ${name} from ${partner}: ${status}`);
}

/** Processes some waiting files in one commit, and gives their reports; none when nothing waits. */
export async function processSome(runtime: Runtime): Promise<Report[]> {
  const { store, signal } = runtime;
  if ((await waitingFiles(store.reader, [...runtime.config.partners.keys()], 1)).length === 0) return [];
  const work = async (transaction: Transaction): Promise<[partner: string, report: Report][]> => {
    const started = performance.now();
    const done: [string, Report][] = [];
    for await (const file of claim(runtime, transaction)) {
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
  // Until a file on a VAN is read, it waits as the VAN's.
  const van = runtime.config.partners.get(partner)?.via;
  if (van !== undefined) await catchUp(runtime, transaction, van);
  await transaction.lock(partnerLock(partner));
  for (;;) {
    const files = await waitingFiles(transaction.ledger, [partner], FILES_A_COMMIT);
    if (files.length === 0) return;
    for (const file of files) await firstAttempt(runtime, transaction, file, UNASKED);
  }
}
