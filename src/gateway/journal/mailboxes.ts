import { sql } from 'kysely';
import type { Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { journal, type Side } from './tables.js';

/** How one partner's mailbox is doing. The times are real ones, whatever the markets' clock says. */
export interface MailboxState {
  partner: string;
  /** The last poll that went well, to within a minute. */
  lastPoll: Instant | null;
  /** Why collecting or delivering fails at present, and since when. */
  problem: string | null;
  since: Instant | null;
}

/** The state of each mailbox that has ever been tried, by partner. */
export async function mailboxStates(ledger: Ledger): Promise<MailboxState[]> {
  const sides = await journal(ledger).selectFrom('mailboxes').selectAll().orderBy('partner').orderBy('side').execute();
  const states = new Map<string, MailboxState>();
  for (const { partner, side, lastGood, problem, since } of sides) {
    const state = states.get(partner) ?? { partner, lastPoll: null, problem: null, since: null };
    if (side === 'inbox') state.lastPoll = lastGood;
    states.set(partner, state.problem === null ? { ...state, problem, since } : state);
  }
  return [...states.values()];
}

export function lastNoted(
  ledger: Ledger,
  partner: string,
  side: Side,
): Promise<{ lastGood: Instant | null; problem: string | null } | undefined> {
  const sides = journal(ledger).selectFrom('mailboxes').select(['lastGood', 'problem']);
  return sides.where((where) => where.and({ partner, side })).executeTakeFirst();
}

export interface Observation {
  partner: string;
  side: Side;
  at: Instant;
  /** Null when all went well. */
  problem: string | null;
}

export async function noteMailbox(ledger: Ledger, { partner, side, at, problem }: Observation): Promise<void> {
  const good = problem === null;
  const changes = good
    ? { lastGood: at, problem, since: null }
    : { problem, since: sql<Instant>`coalesce(mailboxes.since, ${at})` };
  await journal(ledger)
    .insertInto('mailboxes')
    .values({ partner, side, problem, lastGood: good ? at : null, since: good ? null : at })
    .onConflict((conflict) => conflict.columns(['partner', 'side']).doUpdateSet(changes))
    .execute();
}
