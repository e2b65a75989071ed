import type { Period } from '../../../model/period.js';
import type { Ledger } from '../../../store/ledger.js';
import { MADRID } from '../config.js';
import type { Curves } from './curves.js';
import { removeCurveDays } from './store.js';

/** Annuls a subject's measures in these periods, and counts them. The files that they came in stay in the journal. */
export async function annulMeasures(
  ledger: Ledger,
  curves: Curves,
  subject: string,
  periods: readonly Period[],
): Promise<number> {
  let annulled = 0;
  for (const { from, to } of periods) {
    const days = { from: MADRID.dayOf(from), to: to && MADRID.dayOf(to) };
    for (const hours of await removeCurveDays(ledger, curves.table, subject, days)) {
      annulled += hours.split('\n').filter(Boolean).length;
    }
  }
  return annulled;
}
