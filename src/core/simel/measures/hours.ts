import type { DataRecord } from '../../../model/document.js';
import { addMinutes, DAY, type Day, type Instant, millisecondsOf } from '../../../model/time.js';
import { MADRID } from '../config.js';

/** Where a measure came from: a concentrator link, a web upload, or the operator's estimate. */
export type Origin = 'link' | 'web' | 'operator';

export interface Provenance {
  origin: Origin;
  firm: boolean;
  /** Its id in the journal. An estimate has none. */
  file: number | null;
}

/** One hour of a curve. */
export interface Hour extends Provenance {
  values: DataRecord;
}

const ORIGINS: Record<string, Origin> = { l: 'link', w: 'web', o: 'operator' };

/** An hour is stored as a line: this stamp, such as `l1:17`, and then each value after a semicolon. */
export function stampOf({ origin, firm, file }: Provenance): string {
  return `${origin.charAt(0)}${Number(firm)}:${file ?? ''}`;
}

export function packHour(stamp: string, values: DataRecord, fields: readonly string[]): string {
  let line = stamp;
  for (const field of fields) line += `;${values[field] ?? ''}`;
  return line;
}

export function provenanceOf(line: string): Provenance {
  const file = line.slice(3, line.indexOf(';'));
  return { origin: ORIGINS[line.charAt(0)] ?? 'link', firm: line[1] === '1', file: file === '' ? null : Number(file) };
}

export function unpackHour(line: string, fields: readonly string[]): Hour {
  const cells = line.split(';');
  const values: DataRecord = {};
  for (const [index, field] of fields.entries()) values[field] = cells[index + 1] || null;
  const { origin, firm, file } = provenanceOf(line);
  return { origin, firm, file, values };
}

/** One of a day's 23, 24 or 25 hours. */
export interface Slot {
  day: Day;
  /** Hours since midnight. */
  index: number;
  start: Instant;
  end: Instant;
}

const slotsByDay = new Map<Day, Slot[]>();
const MOST_DAYS = 1000;

export function slotsOf(day: Day): readonly Slot[] {
  const known = slotsByDay.get(day);
  if (known) return known;
  const slots: Slot[] = [];
  const midnight = MADRID.endOf(day);
  for (let start = MADRID.startOf(day); start < midnight; start = addMinutes(start, 60)) {
    slots.push({ day, index: slots.length, start, end: addMinutes(start, 60) });
  }
  if (slotsByDay.size >= MOST_DAYS) slotsByDay.clear();
  slotsByDay.set(day, slots);
  return slots;
}

export interface Span {
  from: Instant;
  to: Instant;
}

export function spanOf(day: Day): Span {
  const slots = slotsOf(day);
  return { from: slots[0]?.start ?? '', to: slots.at(-1)?.end ?? '' };
}

export function isMidnight(instant: Instant): boolean {
  return MADRID.wallAt(millisecondsOf(instant)) % DAY === 0;
}
