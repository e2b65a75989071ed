import { once } from 'node:events';
import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type Database from 'better-sqlite3';

/** Several times what SQLite's own checkpoints let the log grow to. */
const LARGE_LOG = 32 * 1024 * 1024;

const CHECKPOINT = `
  const { driver, path } = require('node:worker_threads').workerData;
  const database = new (require(driver))(path, { timeout: 200 });
  database.exec('pragma synchronous = full; pragma wal_checkpoint(truncate)').close();
`;

export function hasLargeLog({ name }: Database.Database): boolean {
  return (statSync(`${name}-wal`, { throwIfNoEntry: false })?.size ?? 0) > LARGE_LOG;
}

/**
 * Commits a large transaction without stopping the event loop for as long as the disk takes. The log is synced ahead
 * of SQLite's own sync, and is copied into the database by another thread.
 */
export async function commitLarge(database: Database.Database): Promise<void> {
  // SQLite keeps no locks on the log, so closing it here releases none.
  const log = await open(`${database.name}-wal`, 'r+');
  await log.sync().finally(() => log.close());
  const usual = database.pragma('wal_autocheckpoint', { simple: true });
  try {
    database.exec('pragma wal_autocheckpoint = 0; commit');
  } finally {
    database.pragma(`wal_autocheckpoint = ${usual}`);
  }
  const workerData = { driver: createRequire(import.meta.url).resolve('better-sqlite3'), path: database.name };
  // The commit stands without it: a later checkpoint does what this one could not.
  await once(new Worker(CHECKPOINT, { eval: true, execArgv: [], workerData }), 'exit').catch(() => undefined);
}
