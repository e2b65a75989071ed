import type { DataRecord } from '../../model/document.js';
import type { FindingKind } from '../../model/finding.js';
import type { Note } from '../values/notes.js';
import type { FieldSpot, NamedSpot } from './entry.js';
import type { References } from './spot.js';
import type { ValueReader } from './value-reader.js';

const MOST_NOTES = 200;

/** A time that was read before its offset had to be known. */
export interface PendingTime {
  where: FieldSpot;
  reader: ValueReader;
  reading: string;
  values: DataRecord;
}

/** What has been found in the header or the transaction that is being read. */
export class Gathered {
  readonly notes: Note[] = [];
  readonly spots: NamedSpot[] = [];
  readonly times: PendingTime[] = [];

  constructor(
    readonly references: References,
    /** The items of lists are wanted, and not only their faults. */
    readonly kept: boolean,
  ) {}

  /** Gives the notes from the `first` on their place. */
  place(first: number, { spot, element, component }: FieldSpot, value: string): void {
    for (const note of this.notes.splice(first)) {
      const place = { ...spot.place(element, component), ...(note.field && { field: note.field }), value };
      this.note({ ...note, place });
    }
  }

  /** What was mended is noted once; and past a limit, only what could change the verdict. */
  wants(kind: FindingKind, effect: Note['effect']): boolean {
    const { notes } = this;
    if (effect !== 'mended' && notes.length < MOST_NOTES) return true;
    return !notes.some((note) => note.kind.code === kind.code && note.effect === effect);
  }

  note(note: Note): void {
    if (this.wants(note.kind, note.effect)) this.notes.push(note);
  }
}
