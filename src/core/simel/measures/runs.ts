import type { Entry } from '../../../model/document.js';
import type { Instant } from '../../../model/time.js';
import { MADRID } from '../config.js';
import type { Curves } from './curves.js';
import type { CurveKey } from './day-book.js';
import { type Slot, type Span, slotsOf, spanOf } from './hours.js';

/** Records in a row that are of one curve and day. Inventory and closures change only at midnight, so one check serves all. */
export interface Run extends CurveKey {
  /** The whole day. */
  span: Span;
  entries: Entry[];
  /** For each record, the hours since midnight. */
  indexes: number[];
}

/** Divides a file's records into runs. It works out each time's place in its day only once. */
export class Runs {
  readonly #slots = new Map<Instant, Slot>();

  constructor(private readonly curves: Curves) {}

  of(entries: readonly Entry[]): Run[] {
    const runs: Run[] = [];
    let run: Run | undefined;
    for (const entry of entries) {
      const subject = this.curves.subjectOf(entry.values);
      const series = this.curves.seriesOf(entry.values);
      const { day, index } = this.#slotAt(String(entry.values.start));
      if (run?.subject !== subject || run.day !== day || run.series !== series) {
        run = { subject, day, series, span: spanOf(day), entries: [], indexes: [] };
        runs.push(run);
      }
      run.entries.push(entry);
      run.indexes.push(index);
    }
    return runs;
  }

  #slotAt(start: Instant): Slot {
    const known = this.#slots.get(start);
    if (known) return known;
    for (const slot of slotsOf(MADRID.dayOf(start))) this.#slots.set(slot.start, slot);
    const slot = this.#slots.get(start);
    if (!slot) throw new TypeError("The rules need records of a whole hour; check the format's definition.");
    return slot;
  }
}

export function subjectsOf(runs: readonly Run[]): Set<string> {
  return new Set(runs.map(({ subject }) => subject));
}

/** From the start of the first day of these runs to the end of the last. */
export function extentOf(runs: readonly Run[]): Span {
  let { from = '', to = '' } = runs[0]?.span ?? {};
  for (const { span } of runs) {
    if (span.from < from) from = span.from;
    if (span.to > to) to = span.to;
  }
  return { from, to };
}
