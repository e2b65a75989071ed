import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

type Tables = { simel_acknowledged: { series: string; through: Day } };

const ALL = 'all';

/** The last day whose acknowledgements have been sent. */
export async function acknowledgedThrough(ledger: Ledger): Promise<Day | undefined> {
  const marks = ledger.withTables<Tables>().selectFrom('simel_acknowledged');
  return (await marks.select('through').where('series', '=', ALL).executeTakeFirst())?.through;
}

export function noteAcknowledged(ledger: Ledger, through: Day): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_acknowledged', [{ series: ALL, through }], ['series']);
}
