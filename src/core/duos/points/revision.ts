import { type Month, monthOf } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { reopen } from '../billing/accounts.js';
import { withdrawOwnEstimates } from '../readings/store.js';
import { replaceSlices, type Slice } from './store.js';
import { firstDifference } from './timeline.js';

export const CHARACTERISTICS = [
  'kind',
  'supplier',
  'tariff',
  'energised',
  'mic',
  'capacity',
  'group',
  'voltage',
  'configuration',
  'distance',
  'micAgreed',
  'boughtOut',
  'cycle',
  'vacant',
  'dailyKwh',
] as const;

/** Step 13: a change in any of these withdraws the estimates that were billed after it. */
const BASIS_OF_ESTIMATES = ['kind', 'energised', 'configuration', 'vacant'] as const;

/** Stores points' new rows, and has the next bill look again at what they change. */
export async function revisePoints(
  ledger: Ledger,
  before: Map<string, Slice[]>,
  after: Map<string, Slice[]>,
): Promise<void> {
  const changes = new Map<string, Month>();
  for (const [mprn, rows] of after) {
    const old = before.get(mprn) ?? [];
    const day = firstDifference(old, rows, CHARACTERISTICS);
    if (!day || old.length === 0) continue;
    // A billing period between readings may start any time before the change.
    const read = [...old, ...rows].some(({ kind }) => kind === 'non-interval');
    changes.set(mprn, read ? '' : monthOf(day));
    const unfounded = read && firstDifference(old, rows, BASIS_OF_ESTIMATES);
    if (unfounded) await withdrawOwnEstimates(ledger, mprn, unfounded, 'the meter point changed');
  }
  await replaceSlices(ledger, after);
  await reopen(ledger, changes);
}
