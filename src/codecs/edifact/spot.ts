import { excerptOf, type Place } from '../../model/finding.js';
import { decodeIn } from './character-sets.js';
import type { Delimiters } from './delimiters.js';
import type { Segment } from './segment.js';

/** The references of the envelopes around a segment. */
export type References = Pick<Place, 'interchange' | 'messageReference'>;

/** The characters of an element, or of one of its components, in a segment as it was written. */
function spanOf(text: string, marks: Delimiters, wanted: number, part: number | undefined): [number, number] {
  let element = 0;
  let component = 0;
  let from = -1;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (from < 0 && element === wanted && component === (part ?? 0)) from = at;
    const endsElement = character === marks.element || character === marks.terminator;
    if (from >= 0 && (endsElement || (character === marks.component && part !== undefined))) return [from, at];
    if (endsElement && element === wanted) return [at, at];
    if (character === marks.release) at += 1;
    else if (character === marks.component) component += 1;
    else if (endsElement) [element, component] = [element + 1, 0];
  }
  return from < 0 ? [text.length - 1, text.length - 1] : [from, text.length];
}

/** A segment that the scanner has left behind, remembered so that a finding can still point into it. */
export class Spot {
  readonly line: number;
  readonly #column: number;
  readonly #position: number;
  readonly #code: number;
  readonly #source: Buffer;
  readonly #from: number;
  readonly #to: number;
  readonly #set: string | undefined;
  readonly #delimiters: Delimiters;

  constructor(
    segment: Segment,
    private readonly references: References,
  ) {
    this.line = segment.line;
    this.#column = segment.column;
    this.#position = segment.position;
    this.#code = segment.code;
    this.#source = segment.source;
    this.#from = segment.from;
    this.#to = segment.to;
    this.#set = segment.set;
    this.#delimiters = segment.delimiters;
  }

  /** The place of the segment, or of a part of it. As in CONTRL, the tag is element 1. */
  place(element?: number, component?: number): Place {
    const written = decodeIn(this.#source.subarray(this.#from, this.#to), this.#set ?? 'latin1');
    const text = written.replace(/[\r\n]/g, '');
    const [from, to] = spanOf(text, this.#delimiters, element ?? 0, component);
    // Where the segment is wrapped before that part ends, only its start is on the line.
    const onLine = written.startsWith(text.slice(0, to));
    const code = this.#code;
    return {
      line: this.line,
      ...(onLine ? { column: this.#column + from, length: to - from } : { column: this.#column, length: 0 }),
      ...this.references,
      ...(this.#position > 0 && { segment: this.#position }),
      ...(code > 0 && { tag: String.fromCharCode(code >> 16, (code >> 8) & 0xff, code & 0xff) }),
      ...(element !== undefined && { element: element + 1 }),
      ...(component !== undefined && { component: component + 1 }),
      excerpt: excerptOf(text, from, to),
    };
  }
}
