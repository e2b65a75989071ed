import type { Kysely } from 'kysely';
import type { Decimal } from '../../../model/decimal.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import { byPoint } from '../by-point.js';

export interface Reading {
  mprn: string;
  meter: string;
  register: string;
  date: Day;
  type: string;
  timeslot: string;
  reading: Decimal;
  multiplier: Decimal;
  digits: number | null;
  usageFactor: Decimal | null;
  received: Day;
  final: number;
  /** Why it no longer counts. */
  withdrawal: string | null;
  /** Null for an estimate that billing made. */
  file: number | null;
}

export const READING_KEY = ['mprn', 'meter', 'register', 'date', 'type'] as const;

type Tables = { duos_readings: Reading };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export async function readingsOf(ledger: Ledger, mprns: string[]): Promise<Map<string, Reading[]>> {
  const query = tables(ledger).selectFrom('duos_readings').selectAll().where('mprn', 'in', mprns);
  return byPoint(await query.orderBy('date').orderBy('meter').orderBy('register').execute());
}

export function saveReadings(ledger: Ledger, readings: Reading[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_readings', readings, READING_KEY);
}

export async function withdrawOwnEstimates(ledger: Ledger, mprn: string, from: Day, withdrawal: string): Promise<void> {
  await tables(ledger)
    .updateTable('duos_readings')
    .set({ withdrawal })
    .where('mprn', '=', mprn)
    .where('date', '>=', from)
    .where('file', 'is', null)
    .where('withdrawal', 'is', null)
    .execute();
}
