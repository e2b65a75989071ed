import type { DataRecord, Entry, Value } from '../../model/document.js';
import type { Place } from '../../model/finding.js';
import { decodeIn } from './character-sets.js';
import type { Segment } from './segment.js';
import { type References, Spot } from './spot.js';

/** Where a field's value was read. */
export interface FieldSpot {
  spot: Spot;
  element: number;
  component: number | undefined;
}

export interface NamedSpot {
  name: string;
  where: FieldSpot;
}

export function placeOfField(spots: readonly NamedSpot[], field: string): Place | undefined {
  const found = spots.find(({ name }) => name === field)?.where;
  return found?.spot.place(found.element, found.component);
}

/** The segments of one record, as they were written. */
export class Passage {
  readonly start: Spot;
  /** In bytes. */
  size = 0;
  readonly #earlier: Buffer[] = [];
  #source: Buffer;
  #from: number;
  #to: number;
  #set = 'latin1';

  /** A passage that is not `kept` forgets all but the last chunk of its text. */
  constructor(
    segment: Segment,
    references: References,
    private readonly kept: boolean,
  ) {
    this.start = new Spot(segment, references);
    this.#source = segment.source;
    this.#from = segment.from;
    this.#to = segment.to;
  }

  add(segment: Segment): void {
    this.size += segment.to - segment.from;
    if (segment.source !== this.#source) {
      if (this.kept) this.#earlier.push(this.#source.subarray(this.#from, this.#to));
      this.#source = segment.source;
      this.#from = segment.from;
    }
    this.#to = segment.to;
    this.#set = segment.set ?? this.#set;
  }

  /** Adds the bytes that follow the last segment, up to a position. */
  stretch(to: number): void {
    this.size += to - this.#to;
    this.#to = to;
  }

  get text(): string {
    const bytes = Buffer.concat([...this.#earlier, this.#source.subarray(this.#from, this.#to)]);
    return decodeIn(bytes, this.#set).replace(/[\r\n]/g, '');
  }
}

export class EdifactEntry implements Entry {
  refused = false;
  loaded = false;

  constructor(
    readonly number: number,
    readonly values: DataRecord,
    readonly readable: boolean,
    readonly passage: Passage,
    /** The values of its interchange's UNB. */
    private readonly outer: DataRecord,
    private readonly spots: readonly NamedSpot[] = [],
  ) {}

  /** A record stays the same when it moves to another message, but not when it gets another sender or stops being a test. */
  get identity(): Value {
    const { sender = null, test = null } = this.outer;
    return { ...this.values, envelope: { sender, test } };
  }

  get line(): number {
    return this.passage.start.line;
  }

  get text(): string {
    return this.passage.text;
  }

  locate(field?: string): Place {
    if (field === undefined) return this.passage.start.place();
    const value = this.values[field];
    return {
      ...(placeOfField(this.spots, field) ?? this.passage.start.place()),
      field,
      ...(typeof value === 'string' && { value }),
    };
  }
}
