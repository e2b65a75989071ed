import { setImmediate as breathe } from 'node:timers/promises';
import { DAY, instantAt, millisecondsOf } from '../model/time.js';
import { pruneFiles } from './journal/pruning.js';
import type { Runtime } from './runtime.js';

/** Drops the content of the files that are settled and older than `days`, and gives how many. Their history stays. */
export async function prune(runtime: Runtime, days = runtime.config.retention): Promise<number> {
  if (days === undefined) return 0;
  const { store, clock, signal, log } = runtime;
  // A rehearsal of the future must not cost today's files.
  const before = instantAt(Math.min(millisecondsOf(clock()), Date.now()) - days * DAY);
  let pruned = 0;
  for (let after = 0; !signal.aborted; ) {
    const ids = await store.transaction(({ ledger }) => pruneFiles(ledger, before, after), { signal });
    if (ids.length === 0) break;
    pruned += ids.length;
    after = Math.max(...ids);
    await breathe();
  }
  if (pruned > 0) log.info(`Pruned the content of ${pruned} files from before ${before}`);
  return pruned;
}
