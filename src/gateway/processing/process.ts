import { paced } from '../../model/pacing.js';
import type { Report } from '../../model/report.js';
import { isOutage } from '../../store/outage.js';
import type { Transaction } from '../../store/store.js';
import { waitingFiles, waitingIds } from '../journal/files.js';
import type { FileRow } from '../journal/tables.js';
import type { Runtime } from '../runtime.js';
import { attempt, bareAttempt, firstAttempt, UNASKED } from './attempt.js';

const FILES_A_COMMIT = 200;
const MILLISECONDS_A_COMMIT = 250;
/** Up to this size, a savepoint around a file costs a good part of what the file does. */
const SMALL_FILE = 64 * 1024;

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
      const waiting = ours.get(partner) ?? new Set(await waitingIds(ledger, partner, FILES_A_COMMIT));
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

type Done = [partner: string, report: Report];

/** With `hasty`, small files get no savepoint, so a fault in one undoes them all. */
function commitSome(runtime: Runtime, hasty: boolean): Promise<Done[]> {
  const { store, signal } = runtime;
  const work = async (transaction: Transaction): Promise<Done[]> => {
    const started = performance.now();
    const done: Done[] = [];
    for await (const file of paced(claim(runtime, transaction))) {
      const make = hasty && file.size <= SMALL_FILE ? bareAttempt : attempt;
      const reports = await firstAttempt(runtime, transaction, file, UNASKED, make);
      for (const report of reports) done.push([file.partner, report]);
      if (signal.aborted || performance.now() - started > MILLISECONDS_A_COMMIT) break;
    }
    return done;
  };
  return store.transaction(work, { signal });
}

/** Processes some waiting files in one commit, and gives their reports; none when nothing waits. */
export async function processSome(runtime: Runtime): Promise<Report[]> {
  const { store, config, signal } = runtime;
  if ((await waitingFiles(store.reader, [...config.partners.keys()], 1)).length === 0) return [];
  const done = await commitSome(runtime, true).catch((error: unknown) => {
    if (isOutage(error) || signal.aborted) throw error;
    return commitSome(runtime, false);
  });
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
