import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

type Tables = { simel_acknowledged: { day: Day } };

/** The last day whose acknowledgements have been sent. */
export async function acknowledgedThrough(ledger: Ledger): Promise<Day | undefined> {
  const days = ledger.withTables<Tables>().selectFrom('simel_acknowledged').select('day');
  return (await days.orderBy('day', 'desc').limit(1).executeTakeFirst())?.day;
}

export function noteAcknowledged(ledger: Ledger, day: Day): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_acknowledged', [{ day }]);
}
