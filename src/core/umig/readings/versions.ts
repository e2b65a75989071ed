import { addDays, type Day, type Instant } from '../../../model/time.js';
import type { Meter } from '../measures/daily/meter.js';
import { noticeOn } from '../points/notices.js';
import type { Point } from '../points/point.js';
import type { MasterDataRow } from '../points/store.js';
import { type Content, contentOf, OPENING, type RegisterReading, TARIFF_CHANGE } from './content.js';
import type { ReadingRow } from './store.js';

/** A version of a reading that is to be sent. */
export interface Issue {
  row: ReadingRow;
  /** Its supplier has had the version before it. */
  rectifies: boolean;
}

export interface Review {
  row: ReadingRow;
  /** The first day of the period that it closes. */
  start: Day;
  meter: Meter;
  /** The access point's master data updates. */
  updates: readonly MasterDataRow[];
}

function issue(row: ReadingRow, { from, registers }: Content, now: Instant): Issue {
  const next = { ...row, from, registers: JSON.stringify(registers), version: row.version + 1, issuedAt: now };
  return { row: next, rectifies: row.registers !== null };
}

function reissued({ row, start, meter }: Review, now: Instant): Issue[] {
  const content = contentOf(row, start, meter);
  if (!content) return [];
  const stands = JSON.stringify(content.registers) === row.registers && content.from === row.from;
  return stands && row.review === 'check' ? [] : [issue(row, content, now)];
}

/** No message withdraws a volume, so it is rectified to nothing, over no days. */
function withdrawn(row: ReadingRow, now: Instant): Issue[] {
  if (row.registers === null || row.from === row.day) return [];
  const sent: RegisterReading[] = JSON.parse(row.registers);
  return [issue(row, { from: row.day, registers: sent.map((register) => ({ ...register, volume: '0' })) }, now)];
}

/** Who should have the reading, as the contracts now stand. A start is passed on only to one that is owed it. */
function addresseeOf({ day, reason, supplier }: ReadingRow, point: Point): string | null {
  if (reason !== OPENING) return point.on(addDays(day, -1))?.contract.supplier ?? null;
  const holder = point.on(day)?.contract.supplier ?? null;
  return holder === supplier || noticeOn(point, day).opening ? holder : null;
}

/** What a reading's suppliers must be sent, in order, and the reading as it then stands. */
export function reviewed(review: Review, now: Instant): { issues: Issue[]; kept: ReadingRow } {
  const { row, meter, updates } = review;
  const supplier = addresseeOf(row, meter.point);
  const issues = supplier === row.supplier ? reissued(review, now) : withdrawn(row, now);
  const last = issues.at(-1)?.row ?? row;
  if (supplier === row.supplier || supplier === null) return { issues, kept: last };

  const update = updates.find((told) => told.from === row.day && told.supplier === supplier);
  const masterData = update && row.reason !== TARIFF_CHANGE ? update.id : null;
  const passedOn = { ...last, supplier, masterData, from: null, registers: null };
  const first = reissued({ ...review, row: passedOn }, now);
  return { issues: [...issues, ...first], kept: first[0]?.row ?? passedOn };
}
