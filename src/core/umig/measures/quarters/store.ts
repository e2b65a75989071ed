import type { Kysely } from 'kysely';
import type { Day } from '../../../../model/time.js';
import type { Ledger } from '../../../../store/ledger.js';
import { saveRows } from '../../../../store/rows.js';
import type { Direction } from '../../points/configuration.js';
import { quartersOf } from '../calendar.js';
import type { QuarterIndexes } from './volumes.js';

export interface QuarterRow {
  ean: string;
  day: Day;
  direction: Direction;
  /** JSON. */
  indexes: string;
}

export interface QuarterDay extends Omit<QuarterRow, 'indexes'> {
  indexes: QuarterIndexes;
}

type Tables = { umig_quarter_indexes: QuarterRow };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function quarterDayOf(row: QuarterRow): QuarterDay {
  return { ...row, indexes: JSON.parse(row.indexes) };
}

/** The quarter-hour indexes of some access points on some days. */
export class QuarterDays {
  readonly #days = new Map<string, QuarterDay>();

  static async load(ledger: Ledger, eans: readonly string[], days: readonly Day[]): Promise<QuarterDays> {
    const loaded = new QuarterDays();
    if (eans.length === 0 || days.length === 0) return loaded;
    const query = tables(ledger).selectFrom('umig_quarter_indexes').selectAll();
    for (const row of await query.where('ean', 'in', eans).where('day', 'in', days).execute()) {
      loaded.#days.set(`${row.ean} ${row.day} ${row.direction}`, quarterDayOf(row));
    }
    return loaded;
  }

  /** A day of which nothing is known has only gaps. */
  get(ean: string, day: Day, direction: Direction): QuarterDay {
    const key = `${ean} ${day} ${direction}`;
    let found = this.#days.get(key);
    if (!found) {
      found = { ean, day, direction, indexes: new Array(quartersOf(day).length + 1).fill(null) };
      this.#days.set(key, found);
    }
    return found;
  }
}

export function saveQuarterDays(ledger: Ledger, days: readonly QuarterDay[]): Promise<void> {
  const rows = days.map((day) => ({ ...day, indexes: JSON.stringify(day.indexes) }));
  return saveRows(tables(ledger), 'umig_quarter_indexes', rows, ['ean', 'day', 'direction']);
}
