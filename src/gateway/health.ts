import { messageOf } from '../model/errors.js';
import { addMinutes, systemClock } from '../model/time.js';
import { type Collection, collect } from './collect.js';
import { deliver } from './deliver.js';
import { partnersWaitedFor } from './journal/files.js';
import { lastNoted, noteMailbox } from './journal/mailboxes.js';
import type { Side } from './journal/tables.js';
import type { Counter, Post } from './post.js';
import type { Runtime } from './runtime.js';

/** Keeps in the ledger how a mailbox is doing. While nothing changes, that costs at most one write a minute. */
async function note({ store, signal }: Runtime, post: Post, side: Side, problem: string | null): Promise<boolean> {
  const seen = { partner: post.partner.name, side, at: systemClock(), problem };
  const last = await lastNoted(store.reader, seen.partner, side);
  const changed = (last?.problem ?? null) !== problem;
  const stale = side === 'inbox' && problem === null && (last?.lastGood ?? '') < addMinutes(seen.at, -1);
  if (changed || stale) await store.transaction(({ ledger }) => noteMailbox(ledger, seen), { signal });
  return changed;
}

async function noteFailure(runtime: Runtime, post: Post, side: Side, error: unknown): Promise<never> {
  // If the ledger is what fails, the first error says so.
  if (!runtime.signal.aborted) await note(runtime, post, side, messageOf(error)).catch(() => undefined);
  throw error;
}

/** Collects from a mailbox, and notes how that went. */
export async function pollInbox(runtime: Runtime, post: Post, committed: Counter): Promise<Collection> {
  const result = await collect(runtime, post, committed).catch((error) => noteFailure(runtime, post, 'inbox', error));
  if (!result || runtime.signal.aborted) return { wait: undefined, problem: undefined, ...result };
  const { name } = post.partner;
  const changed = await note(runtime, post, 'inbox', result.problem ?? null);
  if (changed && result.problem) runtime.log.warn({ partner: name }, `The mailbox of ${name}: ${result.problem}`);
  return result;
}

/** Delivers to a mailbox, and notes how that went. */
export async function serveOutbox(
  runtime: Runtime,
  post: Post,
  eager: boolean,
  committed: Counter = () => undefined,
): Promise<void> {
  const served = await deliver(runtime, post, eager, committed).catch((error) =>
    noteFailure(runtime, post, 'outbox', error),
  );
  if (served && !runtime.signal.aborted) await note(runtime, post, 'outbox', null);
}

/** Warns of files that wait for a partner that has left the configuration, and gives how many such partners there are. */
export async function warnOfOrphans({ config, store, log }: Runtime): Promise<number> {
  const gone = (await partnersWaitedFor(store.reader)).filter((partner) => !config.partners.has(partner));
  for (const partner of gone)
    log.warn({ partner }, `Files of ${partner} wait, but the configuration has no such partner. Add it again.`);
  return gone.length;
}
