import type { Entry } from '../../../model/document.js';
import type { Findings } from '../../../model/findings.js';
import { gaps, intersection, type Period } from '../../../model/period.js';
import { type Day, eachDay } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import { AGENDA, type PointDay, STALE_DAYS } from '../backlog/store.js';
import { BRUSSELS, type UmigContext } from '../config.js';
import { POINTS } from '../findings.js';
import { reviewReadingsFrom } from '../readings/store.js';
import { type Moved, readAtPastChanges } from '../readings/tariff-readings.js';
import { directionsOf } from './configuration.js';
import { continuousRegisters, noticeOn } from './notices.js';
import { isOwed, type Point } from './point.js';
import { loadPoints } from './store.js';
import type { Slice } from './timeline.js';

function toldOn(point: Point, day: Day): string {
  const slice = point.on(day);
  const notice = noticeOn(point, day);
  const told = slice && (notice.masterData || notice.opening);
  return told ? JSON.stringify([notice, slice.contract.supplier, slice.slp, continuousRegisters(slice)]) : '';
}

function daysToTell(before: Point | undefined, after: Point): Day[] {
  const days = new Set([...(before?.slices ?? []), ...after.slices].map(({ from }) => from));
  return [...days].filter((day) => toldOn(after, day) !== (before ? toldOn(before, day) : ''));
}

function isSameSeries(a: Slice, b: Slice): boolean {
  return a.contract.supplier === b.contract.supplier && directionsOf(a.row).join() === directionsOf(b.row).join();
}

/** The days of these periods up to, not including, `end`. */
export function daysBefore(end: Day, periods: readonly Period[]): Day[] {
  return periods.flatMap(({ from, to }) => {
    const past = intersection({ from, to }, { from, to: end });
    return past ? [...eachDay(past.from, past.to ?? end)] : [];
  });
}

function daysNewlyOwed(before: Point, after: Point, today: Day): Day[] {
  const owed = (point: Point): Slice[] => point.slices.filter((slice) => isOwed(slice, today));
  const uncovered = owed(after).flatMap((slice) => {
    const alike = owed(before).filter((earlier) => isSameSeries(earlier, slice));
    return gaps(slice, alike);
  });
  return daysBefore(today, uncovered);
}

/** The first day on which the contract or its directions differ. Later readings may have to say something else. */
function firstMovedDay(before: Point, after: Point): Day | undefined {
  const termsOn = (point: Point, day: Day): string => {
    const slice = point.on(day);
    return slice ? [slice.contract.start, slice.contract.supplier, ...directionsOf(slice.row)].join() : '';
  };
  const days = [...before.slices, ...after.slices].flatMap(({ from, to }) => (to === null ? [from] : [from, to]));
  return days.sort().find((day) => termsOn(before, day) !== termsOn(after, day));
}

/** Changes to some access points. It works out what they ask of the due work, for the future and the past alike. */
export class Revision {
  readonly #revised = new Map<string, Point>();

  private constructor(
    private readonly context: UmigContext,
    private readonly loaded: Map<string, Point>,
  ) {}

  static async of(context: UmigContext, eans: Iterable<string>): Promise<Revision> {
    return new Revision(context, await loadPoints(context.ledger, eans));
  }

  get(ean: string): Point | undefined {
    return this.#revised.get(ean) ?? this.loaded.get(ean);
  }

  put(point: Point): void {
    this.#revised.set(point.ean, point);
  }

  /** The past of an access point that `isNew` is history: nobody is told of it. */
  async schedule(isNew: (point: Point) => boolean = () => false): Promise<void> {
    const { ledger, now } = this.context;
    const today = BRUSSELS.dayOf(now);
    const agenda: PointDay[] = [];
    const moved: Moved[] = [];
    for (const [ean, after] of this.#revised) {
      const before = isNew(after) ? undefined : this.loaded.get(ean);
      const liftings = after.facts.suspensions.flatMap(({ to }) => (to !== null && to > today ? [to] : []));
      const days = [...daysToTell(before, after), ...liftings].filter((day) => before || day >= today);
      agenda.push(...days.map((day) => ({ day, ean })));
      if (!before) continue;
      const stale = daysNewlyOwed(before, after, today).map((day) => ({ day, ean }));
      await STALE_DAYS.add(ledger, stale);
      const day = firstMovedDay(before, after);
      if (day !== undefined) moved.push({ day, ean, point: after });
    }
    await reviewReadingsFrom(ledger, moved);
    await readAtPastChanges(ledger, moved);
    await AGENDA.add(ledger, agenda);
  }
}

export function eansOf(entries: readonly Entry[]): string[] {
  return entries.map(({ values }) => text(values, 'ean'));
}

/** The access point that a record names. A record for an unknown one is refused. */
export function pointOf(entry: Entry, points: Pick<Revision, 'get'>, findings: Findings): Point | undefined {
  const ean = text(entry.values, 'ean');
  const point = points.get(ean);
  if (!point) {
    const message = `The access point ${ean} is not managed by this grid operator. Check the EAN.`;
    findings.record(entry, POINTS.unknown, message, { field: 'ean' });
  }
  return point;
}
