import type { DataRecord } from '../../../model/document.js';
import { addMinutes, type Day, type Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import { MADRID } from '../config.js';

export const MAGNITUDES = [
  'activeIn',
  'activeOut',
  'reactive1',
  'reactive2',
  'reactive3',
  'reactive4',
  'reserve1',
  'reserve2',
];

/** A point's day is one row, which loads many times faster than a row an hour. */
export interface MeasureDay {
  cups: string;
  day: Day;
  /** A line for each hour since midnight, empty where there is no measure. */
  hours: string;
}

type Tables = { simel_measure_days: MeasureDay };

export function packHour(values: DataRecord, file: number): string {
  return `${MAGNITUDES.map((name) => values[name] ?? '').join(';')};${values.method};${Number(values.firm)};${file}`;
}

export function unpackHour(line: string): DataRecord {
  const cells = line.split(';');
  const [method = '', firm, file = ''] = cells.slice(MAGNITUDES.length);
  return {
    ...Object.fromEntries(MAGNITUDES.map((name, index) => [name, cells[index] || null])),
    method,
    firm: firm === '1',
    file,
  };
}

export function hourOf(day: Day, index: number): { from: Instant; to: Instant } {
  const from = addMinutes(MADRID.startOf(day), index * 60);
  return { from, to: addMinutes(from, 60) };
}

export async function measureDays(ledger: Ledger, codes: string[], day?: Day): Promise<MeasureDay[]> {
  const found: MeasureDay[][] = [];
  for (const chunk of chunksOf(codes)) {
    const days = ledger.withTables<Tables>().selectFrom('simel_measure_days').selectAll().where('cups', 'in', chunk);
    found.push(await (day ? days.where('day', '=', day) : days).execute());
  }
  return found.flat();
}

export async function saveMeasureDays(ledger: Ledger, days: MeasureDay[]): Promise<void> {
  await saveRows(ledger.withTables<Tables>(), 'simel_measure_days', days, ['cups', 'day']);
}
