import { contains } from '../../../model/period.js';
import type { Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { actsFor, type Sender } from '../../handler.js';
import { MADRID } from '../config.js';
import { delegationsOf } from './store.js';

/** A participant has one delegate at a time: a later delegation ends the one before. */
async function delegateOf(ledger: Ledger, participant: string, at: Instant): Promise<string | undefined> {
  const day = MADRID.dayOf(at);
  const latest = (await delegationsOf(ledger, participant)).findLast(({ from }) => from <= day);
  return latest && contains(latest, day) ? latest.delegate : undefined;
}

/** Whether a sender is this participant, our own staff, or the participant's delegate at that time. */
export async function mayActFor(ledger: Ledger, sender: Sender, participant: string, at: Instant): Promise<boolean> {
  if (actsFor(sender, participant)) return true;
  const delegate = await delegateOf(ledger, participant, at);
  return delegate !== undefined && actsFor(sender, delegate);
}
