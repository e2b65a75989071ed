import { type Kysely, sql } from 'kysely';
import type { Span } from '../../../model/spans.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import type { Channel } from './half-hours.js';

/** A point's local day, with each channel packed into one text. */
export interface IntervalDay extends Record<Channel, string> {
  mprn: string;
  day: Day;
  /** The highest replacement version that a 341 has given it. */
  version: number;
}

export type DayKey = Pick<IntervalDay, 'mprn' | 'day'>;

type Tables = { duos_interval_days: IntervalDay };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function intervalDaysOf(ledger: Ledger, mprn: string, { from, to }: Span): Promise<IntervalDay[]> {
  const query = tables(ledger).selectFrom('duos_interval_days').selectAll().where('mprn', '=', mprn);
  return query.where('day', '>=', from).where('day', '<', to).execute();
}

export async function intervalDays(ledger: Ledger, keys: DayKey[]): Promise<IntervalDay[]> {
  const found: IntervalDay[] = [];
  for (const chunk of chunksOf(keys)) {
    const wanted = sql.join(chunk.map(({ mprn, day }) => sql`(${mprn}, ${day})`));
    const { rows } = await sql<IntervalDay>`
      with wanted (mprn, day) as (values ${wanted})
      select stored.* from wanted join duos_interval_days stored on stored.mprn = wanted.mprn and stored.day = wanted.day
    `.execute(ledger);
    found.push(...rows);
  }
  return found;
}

export function saveIntervalDays(ledger: Ledger, rows: IntervalDay[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_interval_days', rows, ['mprn', 'day']);
}
