import { contains } from '../../../model/period.js';
import type { Day } from '../../../model/time.js';
import type { Facts, SliceRow } from './facts.js';
import { type Slice, timelineOf } from './timeline.js';

export const NO_FACTS: Facts = { rows: [], switches: [], suspensions: [], requests: [] };

/** An access point through time, with its open requests and running switches as if they will take effect. */
export class Point {
  #slices: Slice[] | undefined;

  constructor(
    readonly ean: string,
    readonly facts: Facts,
  ) {}

  get slices(): readonly Slice[] {
    this.#slices ??= timelineOf(this.facts);
    return this.#slices;
  }

  on(day: Day): Slice | undefined {
    return this.slices.find((slice) => contains(slice, day));
  }

  /** The configuration on a day, or else the last before it, or else the first. */
  configurationOn(day: Day): SliceRow {
    const slice = this.slices.findLast(({ from }) => from <= day) ?? this.slices[0];
    if (!slice) throw new Error(`The access point ${this.ean} has no time slice.`);
    return slice.row;
  }

  with(changes: Partial<Facts>): Point {
    return new Point(this.ean, { ...this.facts, ...changes });
  }
}

/** The slice's days get a series, at once or when its suspension is lifted. */
export function isMeasured(slice: Slice | undefined): slice is Slice {
  return slice !== undefined && slice.activatedOn !== null;
}

/** The supplier is owed the slice's series by now. */
export function isOwed(slice: Slice | undefined, today: Day): slice is Slice {
  if (!isMeasured(slice)) return false;
  const { suspension } = slice;
  return !suspension || (suspension.to !== null && suspension.to <= today);
}
