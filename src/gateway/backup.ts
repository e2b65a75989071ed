import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../model/errors.js';
import { fileSource, headOf } from '../model/source.js';
import { copyLedger } from '../store/copy.js';
import { isPostgresUrl, openStore, type Store } from '../store/store.js';
import { LocalVolume } from '../transports/local.js';
import { spoolPath } from './home.js';
import { migrationsOf } from './migrations/all.js';
import type { Runtime } from './runtime.js';

// A backup is a SQLite ledger, whichever database it was taken from. Each function gives the rows that it copied.

const SQLITE_MARK = 'SQLite format 3';

async function withLedger(
  runtime: Runtime,
  location: string,
  work: (other: Store) => Promise<number>,
): Promise<number> {
  const other = await openStore(location, migrationsOf(runtime.markets));
  return work(other).finally(() => other.close());
}

async function withScratchFile(folder: string, work: (path: string) => Promise<number>): Promise<number> {
  const path = join(folder, `.gridpost-${randomUUID()}.tmp`);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(path, '', { mode: 0o600 });
  return work(path).finally(() => Promise.all(['', '-wal', '-shm'].map((end) => rm(path + end, { force: true }))));
}

export function copyToPostgres(runtime: Runtime, url: string): Promise<number> {
  if (!isPostgresUrl(url)) throw new UsageError('Give the postgres:// address of an empty database.');
  return withLedger(runtime, url, (target) => copyLedger(runtime.store, target, runtime.signal));
}

/** Writes one state of the ledger to a new file, while the gateway goes on working. */
export function backUp(runtime: Runtime, file: string): Promise<number> {
  const path = resolve(file);
  const taken = new UsageError(`${file} exists already. A backup never overwrites a file.`);
  if (existsSync(path)) throw taken;
  return withScratchFile(dirname(path), async (scratch) => {
    const rows = await withLedger(runtime, scratch, (target) => copyLedger(runtime.store, target, runtime.signal));
    if (existsSync(`${scratch}-wal`)) throw new UsageError(`${file} could not be written in full. Is the disk full?`);
    const disk = new LocalVolume();
    if (!(await disk.rename(scratch, path))) throw taken;
    await disk.sync(dirname(path));
    return rows;
  });
}

/** Fills an empty ledger from a backup. One of an older version is brought up to date in a copy, not in place. */
export async function restore(runtime: Runtime, file: string): Promise<number> {
  if (String(await headOf(await fileSource(file), SQLITE_MARK.length)) !== SQLITE_MARK)
    throw new UsageError(`${file} is not a backup of a ledger.`);
  return withScratchFile(spoolPath(runtime.config.home), async (scratch) => {
    await copyFile(file, scratch);
    return withLedger(runtime, scratch, (backup) => copyLedger(backup, runtime.store, runtime.signal));
  });
}
