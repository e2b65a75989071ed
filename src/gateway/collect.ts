import { messageOf } from '../model/errors.js';
import type { Ledger } from '../store/ledger.js';
import { isOutage } from '../store/outage.js';
import { saveRows } from '../store/rows.js';
import type { Transaction } from '../store/store.js';
import { FileChanged, type Listed } from '../transports/mailbox.js';
import { lastArrival } from './journal/files.js';
import { journal } from './journal/tables.js';
import type { Post } from './post.js';
import type { Runtime } from './runtime.js';
import { isTooLarge, journalFile, refuseTooLarge } from './submit.js';

const FILES_A_COMMIT = 200;
const BYTES_A_COMMIT = 16 * 1024 * 1024;

export interface Collection {
  collected: number;
  /** Milliseconds until a file that is still settling could be finished. */
  wait: number | undefined;
}

function* commitsOf(files: Listed[]): Iterable<Listed[]> {
  let batch: Listed[] = [];
  let bytes = 0;
  for (const file of files) {
    batch.push(file);
    bytes += file.size;
    if (batch.length < FILES_A_COMMIT && bytes < BYTES_A_COMMIT) continue;
    yield batch;
    batch = [];
    bytes = 0;
  }
  if (batch.length > 0) yield batch;
}

async function stampsOf(ledger: Ledger, partner: string): Promise<Map<string, string>> {
  const rows = await journal(ledger).selectFrom('collected').selectAll().where('partner', '=', partner).execute();
  return new Map(rows.map(({ name, stamp }) => [name, stamp]));
}

/** Journals files and gives those that may now leave the inbox. One that cannot be read waits, and holds up no other. */
async function journalAll(
  runtime: Runtime,
  transaction: Transaction,
  { partner, mailbox }: Post,
  files: Listed[],
): Promise<Listed[]> {
  const { ledger } = transaction;
  const kept: Listed[] = [];
  let last = await lastArrival(ledger, partner.name);
  for (const file of files) {
    last = Math.max(last + 1, Math.floor(Math.min(file.modified, Date.now())));
    const arrival = { partner: partner.name, source: mailbox.read(file), arrival: last };
    if (isTooLarge(runtime, arrival.source)) {
      await refuseTooLarge(runtime, ledger, arrival);
      await saveRows(
        journal(ledger),
        'collected',
        [{ partner: partner.name, name: file.name, stamp: file.stamp }],
        ['partner', 'name'],
      );
      continue;
    }
    try {
      await transaction.savepoint(() => journalFile(runtime, ledger, arrival));
      kept.push(file);
    } catch (error) {
      if (isOutage(error)) throw error;
      if (!(error instanceof FileChanged))
        runtime.log.warn({ partner: partner.name }, `Cannot read ${file.name}: ${messageOf(error)}`);
    }
  }
  return kept;
}

/** Takes the finished files of one inbox. Each is committed to the journal before it is removed. */
export async function collect(runtime: Runtime, post: Post): Promise<Collection> {
  const { store, signal } = runtime;
  const { partner, mailbox, settling } = post;
  const work = async (): Promise<Collection> => {
    const refused = await stampsOf(store.reader, partner.name);
    const isNew = (file: Listed): boolean =>
      refused.get(file.name) !== file.stamp || file.size <= runtime.config.limits.fileSize;
    const { finished, wait } = settling.sift((await mailbox.list()).filter(isNew), performance.now());
    let collected = 0;
    for (const files of commitsOf(finished)) {
      if (signal.aborted) break;
      const kept = await store.transaction((transaction) => journalAll(runtime, transaction, post, files), { signal });
      await Promise.all(kept.map((file) => mailbox.remove(file)));
      collected += kept.length;
    }
    return { collected, wait };
  };
  return (await store.engine.exclusively(`collect:${partner.name}`, work)) ?? { collected: 0, wait: undefined };
}
