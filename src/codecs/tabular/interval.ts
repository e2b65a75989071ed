import type { Interval } from '../../formats/schema/tabular.js';
import type { DataRecord, Value } from '../../model/document.js';
import {
  addDays,
  DAY,
  type Day,
  dayAt,
  HOUR,
  type Instant,
  instantAt,
  MINUTE,
  millisecondsOf,
  parseInstant,
} from '../../model/time.js';
import type { Zone } from '../../model/zone.js';
import { FORMAT } from '../findings.js';
import { namedKind } from '../values/checks.js';
import { wallOf } from '../values/date-pattern.js';
import { Memo } from '../values/memo.js';
import type { Note } from '../values/notes.js';
import { Problem } from '../values/problem.js';

export interface Span {
  start: Instant;
  end: Instant;
  /** The local day that it belongs to. */
  day: Day;
}

type KnownSpans = Record<'winter' | 'summer', Memo<Value, Span>>;

/** Kept from file to file, as a day's many small files have the same labels. */
const KNOWN_SPANS = new WeakMap<Interval, KnownSpans>();

/** The wire fields that together label an interval; the season flag is last. */
export function labelFields(interval: Interval): string[] {
  const { end, year, month, day, hour, minute, period, season } = interval;
  return [end, year, month, day, hour, minute, period, season].filter((name) => name !== undefined);
}

/** Turns the label of an interval, which is the local time at its end, into instants. */
export class IntervalReader {
  readonly #names: string[];
  readonly #known: KnownSpans;
  #lastDayWithin: Day | undefined;
  readonly #within: Value | undefined;

  constructor(
    private readonly interval: Interval,
    private readonly zone: Zone,
    named: DataRecord,
    /** Where the label fields stand among a row's cells. */
    private readonly indexes: number[],
  ) {
    this.#names = labelFields(interval);
    this.#known = KNOWN_SPANS.get(interval) ?? { winter: new Memo(), summer: new Memo() };
    KNOWN_SPANS.set(interval, this.#known);
    this.#within = interval.within && named[interval.within.header];
  }

  read(cells: Value[], notes: Note[]): Span | undefined {
    const { indexes } = this;
    const known = cells[indexes[indexes.length - 1] ?? 0] === true ? this.#known.summer : this.#known.winter;
    const key = this.interval.end ? (cells[indexes[0] ?? 0] ?? null) : indexes.map((index) => cells[index]).join();
    const remembered = known.get(key);
    const span = remembered ?? this.#spanOf(cells, notes);
    if (!span) return undefined;
    if (!remembered) known.set(key, span);
    if (span.day !== this.#lastDayWithin) this.#checkDay(span, notes);
    return span;
  }

  #spanOf(cells: Value[], notes: Note[]): Span | undefined {
    const { interval, indexes } = this;
    const end = this.#endOf(
      Object.fromEntries(this.#names.map((name, at) => [name, cells[indexes[at] ?? -1] ?? null])),
    );
    if (typeof end === 'string') {
      const kind = namedKind(interval.finding, FORMAT.invalidTime);
      notes.push({ kind, message: end, field: this.#names[0], effect: 'unreadable' });
      return undefined;
    }
    const start = instantAt(end - interval.minutes * MINUTE);
    return { start, end: instantAt(end), day: this.zone.dayOf(start) };
  }

  #checkDay({ end, day }: Span, notes: Note[]): void {
    if (typeof this.#within !== 'string' || day.startsWith(this.#within)) {
      this.#lastDayWithin = day;
      return;
    }
    const message =
      `The interval that ends at ${this.zone.show(end)} belongs to ${day}, but the file's name gives ${this.#within}. ` +
      'Send it in the file of its own date; midnight ends the day before.';
    const kind = namedKind(this.interval.within?.finding, FORMAT.outsidePeriod);
    notes.push({ kind, message, field: this.#names[0], effect: 'check' });
  }

  /** The moment at which the interval ends, or why there is none. */
  #endOf(label: DataRecord): number | string {
    const { interval, zone } = this;
    const number = (name: string | undefined): number => (name ? Number(label[name] ?? Number.NaN) : 0);
    const date = interval.end ? undefined : wallOf(number(interval.year), number(interval.month), number(interval.day));
    if (!interval.end && date === undefined) return 'The year, month and day are not a real date.';
    if (date !== undefined && interval.period) {
      const end = millisecondsOf(zone.startOf(dayAt(date))) + number(interval.period) * interval.minutes * MINUTE;
      const inDay = number(interval.period) >= 1 && end <= millisecondsOf(zone.endOf(dayAt(date)));
      return inDay ? end : `${dayAt(date)} has no period ${label[interval.period]}.`;
    }
    const time = number(interval.hour) * HOUR + number(interval.minute) * MINUTE;
    if (!(time >= 0 && time <= DAY)) return 'The hour and minute are not a time of the day.';
    const wall = date === undefined ? Date.parse(`${label[interval.end ?? '']}Z`) : date + time;
    return this.#momentOf(wall, interval.season ? label[interval.season] : undefined);
  }

  #momentOf(wall: number, summer: Value | undefined): number | string {
    const { zone, interval } = this;
    if (Number.isNaN(wall)) return 'The interval has no time.';
    const shown = instantAt(wall).slice(0, 19).replace('T', ' ');
    if (wall % (interval.minutes * MINUTE) !== 0)
      return `${shown} is not the end of a ${interval.minutes}-minute interval.`;
    const moments = zone.momentsOf(wall);
    if (moments.length === 0) return `${shown} does not exist: the clocks go forward then. Leave that hour out.`;
    const [moment, other] = moments.filter((at) => typeof summer !== 'boolean' || zone.isSummerAt(at) === summer);
    if (moment === undefined) return `${shown} is in ${summer ? 'winter' : 'summer'} time. Correct the season flag.`;
    return other === undefined
      ? moment
      : `${shown} occurs twice as the clocks go back, and no season flag tells which.`;
  }
}

function endOfRecord(record: DataRecord, minutes: number): number | Problem {
  const [start, end] = [record.start, record.end].map((time) =>
    time ? (parseInstant(String(time)) ?? '') : undefined,
  );
  if (start === '' || end === '' || (start ?? end) === undefined) {
    return new Problem(FORMAT.invalidValue, 'must be an instant such as 2019-03-05T00:00:00Z, and so must start.');
  }
  const fromStart = start === undefined ? undefined : millisecondsOf(start) + minutes * MINUTE;
  const moment = end === undefined ? Number(fromStart) : millisecondsOf(end);
  const exact = (fromStart ?? moment) === moment && moment % (minutes * MINUTE) === 0;
  return exact
    ? moment
    : new Problem(FORMAT.doesNotFit, `must end a whole ${minutes}-minute interval that begins at start.`);
}

/** The values of the label fields for a record's `start` and `end`. */
export function labelOf(record: DataRecord, interval: Interval, zone: Zone): DataRecord | Problem {
  const end = endOfRecord(record, interval.minutes);
  if (end instanceof Problem) return end;
  const wall = zone.wallAt(end);
  const closesDay = wall % DAY === 0 && (interval.midnight === 24 || interval.period !== undefined);
  const date = closesDay ? addDays(dayAt(wall), -1) : dayAt(wall);
  const parts = {
    end: instantAt(wall).slice(0, 19),
    year: date.slice(0, 4),
    month: date.slice(5, 7),
    day: date.slice(8),
    hour: closesDay ? 24 : Math.floor((wall % DAY) / HOUR),
    minute: (wall % HOUR) / MINUTE,
    period: interval.period ? (end - millisecondsOf(zone.startOf(date))) / (interval.minutes * MINUTE) : null,
    season: zone.isSummerAt(end),
  };
  const label: DataRecord = {};
  for (const key of ['end', 'year', 'month', 'day', 'hour', 'minute', 'period', 'season'] as const) {
    const name = interval[key];
    if (name) label[name] = parts[key];
  }
  return label;
}
