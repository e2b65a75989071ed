import { addDays, type Day, type Month, monthOf } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { reopen } from '../billing/accounts.js';
import { withdrawOwnEstimates } from '../readings/store.js';
import { DAYS_A_QUARTER } from '../readings/vacancy.js';
import { replaceSlices, type Slice } from './store.js';
import { firstDifference, timelineOf } from './timeline.js';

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

/** Step 13: the day from which a change withdraws billed estimates. Vacancy may reach back to a reading before it. */
function unfoundedFrom(before: Slice[], after: Slice[]): Day | undefined {
  const changed = firstDifference(before, after, ['kind', 'energised', 'configuration', 'vacant']);
  const vacancies = (rows: Slice[]): Slice[] => timelineOf(rows).filter(({ vacant }) => vacant);
  const vacated = firstDifference(vacancies(before), vacancies(after), ['vacant']);
  return vacated ? [changed, addDays(vacated, -DAYS_A_QUARTER)].sort()[0] : changed;
}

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
    const unfounded = read && unfoundedFrom(old, rows);
    if (unfounded) await withdrawOwnEstimates(ledger, mprn, unfounded, 'the meter point changed');
  }
  await replaceSlices(ledger, after);
  await reopen(ledger, changes);
}
