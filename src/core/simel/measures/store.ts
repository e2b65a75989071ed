import type { SelectQueryBuilder } from 'kysely';
import type { Period } from '../../../model/period.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { preparedFor } from '../../../store/prepared.js';
import { chunksOf, saveRows } from '../../../store/rows.js';

/** A curve's day is one row, which loads many times faster than a row an hour. */
export interface CurveDay {
  /** A CUPS, or an aggregation's key. */
  subject: string;
  day: Day;
  /** Tells a subject's curves apart. A point has only one. */
  series: string;
  /** A line for each hour since midnight, empty where there is no measure. */
  hours: string;
}

export type CurveTable = `simel_${'point' | 'aggregation' | 'type5' | 'remainder'}_days`;

type Tables = Record<CurveTable, CurveDay>;

const LAST_DAY = '9999-12-31';

export const CURVE_KEY = ['subject', 'day', 'series'] as const;

function rowsOf(
  ledger: Ledger,
  table: CurveTable,
  subjects: string[],
): SelectQueryBuilder<Tables, CurveTable, CurveDay> {
  const rows = ledger.withTables<Tables>().selectFrom(table).selectAll().where('subject', 'in', subjects);
  return rows.orderBy('subject').orderBy('day').orderBy('series');
}

const onDays = preparedFor((table: CurveTable, ledger, { subjects, days }: { subjects: string[]; days: Day[] }) =>
  rowsOf(ledger, table, subjects).where('day', 'in', days),
);

function inPeriod(ledger: Ledger, table: CurveTable, subjects: string[], { from, to }: Period): Promise<CurveDay[]> {
  return rowsOf(ledger, table, subjects)
    .where('day', '>=', from)
    .where('day', '<', to ?? LAST_DAY)
    .execute();
}

/** The rows of these subjects for a period of days, or for a list of them. */
export async function curveDays(
  ledger: Ledger,
  table: CurveTable,
  subjects: readonly string[],
  days: Period | Day[],
): Promise<CurveDay[]> {
  const found: CurveDay[][] = [];
  for (const chunk of chunksOf(subjects)) {
    const rows = Array.isArray(days)
      ? onDays(table)(ledger, { subjects: chunk, days })
      : inPeriod(ledger, table, chunk, days);
    found.push(await rows);
  }
  return found.flat();
}

export function saveCurveDays(ledger: Ledger, table: CurveTable, days: CurveDay[]): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), table, days, CURVE_KEY);
}

/** Removes a subject's rows for a period of days, and gives their hours. */
export async function removeCurveDays(
  ledger: Ledger,
  table: CurveTable,
  subject: string,
  { from, to }: Period,
): Promise<string[]> {
  const own = ledger.withTables<Tables>().deleteFrom(table).where('subject', '=', subject);
  const removed = own.where('day', '>=', from).where('day', '<', to ?? LAST_DAY);
  return (await removed.returning('hours').execute()).map(({ hours }) => hours);
}
