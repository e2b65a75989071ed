import type { Kysely } from 'kysely';
import { groupBy } from '../../../../model/grouping.js';
import { addDays, type Day } from '../../../../model/time.js';
import type { Ledger } from '../../../../store/ledger.js';
import { saveRows } from '../../../../store/rows.js';
import type { PointDay } from '../../backlog/store.js';
import { DAILY_REGISTERS, type DailyRegister } from '../../points/configuration.js';
import type { Point } from '../../points/point.js';
import { HISTORY_DAYS } from '../calendar.js';
import type { Wh } from '../energy.js';
import type { DailyIndex } from './estimation.js';
import { Meter } from './meter.js';

/** An access point's day. Both texts are JSON, by register. */
export interface DailyRow {
  ean: string;
  day: Day;
  indexes: string;
  counted: string;
}

type ByRegister<T> = Partial<Record<DailyRegister, T>>;
type Indexes = ByRegister<Omit<DailyIndex, 'day'>>;
type Tables = { umig_daily_indexes: DailyRow; umig_progress: { work: string; day: Day } };

const RECENT_DAYS = 7;

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function indexesIn(row: DailyRow): [DailyRegister, DailyIndex][] {
  const indexes: Indexes = JSON.parse(row.indexes);
  return DAILY_REGISTERS.flatMap((register): [DailyRegister, DailyIndex][] => {
    const index = indexes[register];
    return index ? [[register, { day: row.day, ...index }]] : [];
  });
}

/** A meter that knows which of its days differ from what the ledger holds. */
class StoredMeter extends Meter {
  constructor(
    point: Point,
    private readonly rows: readonly DailyRow[],
  ) {
    super(point);
    for (const row of rows) {
      for (const [register, index] of indexesIn(row)) this.put(register, index);
      const counted: ByRegister<Wh> = JSON.parse(row.counted);
      for (const register of DAILY_REGISTERS) {
        const usage = counted[register];
        if (usage !== undefined) this.counted(register).set(row.day, usage);
      }
    }
  }

  changes(): (DailyRow & { moved: boolean })[] {
    const days = new Map<Day, { indexes: Indexes; counted: ByRegister<Wh> }>();
    const on = (day: Day): { indexes: Indexes; counted: ByRegister<Wh> } => {
      const content = days.get(day) ?? { indexes: {}, counted: {} };
      days.set(day, content);
      return content;
    };
    const stored = new Map(this.rows.map((row) => [row.day, row]));
    for (const day of stored.keys()) on(day);
    for (const register of DAILY_REGISTERS) {
      for (const { day, value, newMeter, quality } of this.track(register)) {
        on(day).indexes[register] = { value, newMeter, quality };
      }
      for (const [day, usage] of this.counted(register)) on(day).counted[register] = usage;
    }
    return [...days].flatMap(([day, content]) => {
      const [indexes, counted] = [JSON.stringify(content.indexes), JSON.stringify(content.counted)];
      const moved = indexes !== (stored.get(day)?.indexes ?? '{}');
      return moved || counted !== stored.get(day)?.counted
        ? [{ ean: this.point.ean, day, indexes, counted, moved }]
        : [];
    });
  }
}

export type { StoredMeter };

/** The meters of a page of access points, from one day up to and including another. */
export async function loadMeters(
  ledger: Ledger,
  points: readonly Point[],
  from: Day,
  last?: Day,
): Promise<StoredMeter[]> {
  if (points.length === 0) return [];
  const eans = points.map(({ ean }) => ean);
  let query = tables(ledger)
    .selectFrom('umig_daily_indexes')
    .selectAll()
    .where('ean', 'in', eans)
    .where('day', '>=', from);
  if (last) query = query.where('day', '<=', last);
  const rows = groupBy(await query.orderBy('ean').orderBy('day').execute(), ({ ean }) => ean);
  return points.map((point) => new StoredMeter(point, rows.get(point.ean) ?? []));
}

/** Meters with all that their estimates from `day` on depend on: a few weeks, or everything for one that was silent. */
export async function loadMetersToEstimate(ledger: Ledger, points: readonly Point[], day: Day): Promise<StoredMeter[]> {
  const recently = addDays(day, -RECENT_DAYS);
  const wasSilent = (meter: Meter): boolean => {
    const used = DAILY_REGISTERS.filter((register) => meter.track(register).length > 0);
    return used.length === 0 || used.some((register) => (meter.measuredBefore(register, day)?.day ?? '') < recently);
  };
  const meters = await loadMeters(ledger, points, addDays(recently, -HISTORY_DAYS));
  const silent = meters.filter(wasSilent).map(({ point }) => point);
  return [...meters.filter((meter) => !wasSilent(meter)), ...(await loadMeters(ledger, silent, ''))];
}

/** Saves what has changed, and gives the days on which an index has. */
export async function saveMeters(ledger: Ledger, meters: readonly StoredMeter[]): Promise<PointDay[]> {
  const changes = meters.flatMap((meter) => meter.changes());
  const rows = changes.map(({ moved, ...row }) => row);
  await saveRows(tables(ledger), 'umig_daily_indexes', rows, ['ean', 'day']);
  return changes.filter(({ moved }) => moved).map(({ ean, day }) => ({ ean, day }));
}

/** The last day that the nightly work has closed. */
export async function lastClosedDay(ledger: Ledger): Promise<Day | undefined> {
  return (await tables(ledger).selectFrom('umig_progress').select('day').where('work', '=', 'night').executeTakeFirst())
    ?.day;
}

export function saveClosedDay(ledger: Ledger, day: Day): Promise<void> {
  return saveRows(tables(ledger), 'umig_progress', [{ work: 'night', day }], ['work']);
}
