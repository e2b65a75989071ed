import { messageOf } from '../model/errors.js';
import { systemClock } from '../model/time.js';
import { noteMailbox } from './journal/mailboxes.js';
import type { Side } from './journal/tables.js';
import type { Post } from './post.js';
import type { Runtime } from './runtime.js';

/** Does `work` on a mailbox, and keeps in the ledger how that went. */
export async function noting<T>(runtime: Runtime, post: Post, side: Side, work: () => Promise<T>): Promise<T> {
  const note = (problem: string | null): Promise<void> =>
    runtime.store.transaction(
      ({ ledger }) => noteMailbox(ledger, { partner: post.partner.name, side, at: systemClock(), problem }),
      { signal: runtime.signal },
    );
  try {
    const result = await work();
    await note(null);
    return result;
  } catch (error) {
    if (!runtime.signal.aborted) await note(messageOf(error));
    throw error;
  }
}
