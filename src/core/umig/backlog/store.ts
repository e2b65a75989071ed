import type { Kysely } from 'kysely';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import type { Point } from '../points/point.js';
import { loadPoints, PAGE } from '../points/store.js';

export interface PointDay {
  day: Day;
  ean: string;
}

type Tables = { umig_agenda: PointDay; umig_stale_days: PointDay };

/** Days of access points that wait for work. Taking from an empty one costs a single look at an index. */
class Backlog {
  constructor(private readonly table: keyof Tables) {}

  add(ledger: Ledger, entries: readonly PointDay[]): Promise<void> {
    return saveRows(this.#tables(ledger), this.table, entries, ['day', 'ean']);
  }

  /** Removes and gives what waits up to and including `last`, earliest first. That includes what is added meanwhile. */
  async *take(ledger: Ledger, last: Day): AsyncIterable<{ day: Day; points: Point[] }> {
    const tables = this.#tables(ledger);
    const due = tables.selectFrom(this.table).selectAll().where('day', '<=', last).orderBy('day').orderBy('ean');
    for (;;) {
      const entries = await due.limit(PAGE).execute();
      const day = entries[0]?.day;
      if (day === undefined) return;
      const eans = entries.filter((entry) => entry.day === day).map(({ ean }) => ean);
      await tables.deleteFrom(this.table).where('day', '=', day).where('ean', 'in', eans).execute();
      yield { day, points: [...(await loadPoints(ledger, eans)).values()] };
    }
  }

  #tables(ledger: Ledger): Kysely<Tables> {
    return ledger.withTables<Tables>();
  }
}

/** The days on which a supplier may have to be told of a change. */
export const AGENDA = new Backlog('umig_agenda');

/** The days whose series must be calculated, or calculated again. */
export const STALE_DAYS = new Backlog('umig_stale_days');
