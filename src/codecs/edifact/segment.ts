import { decodeIn } from './character-sets.js';
import { type Delimiters, delimitersOf } from './delimiters.js';

/** A simple element, a composite, or in syntax 4 an element that is given several times. */
export type RawElement = string | string[] | { repeats: (string | string[])[] };
/** The tag, then each element. */
export type RawSegment = RawElement[];

const ZERO = 0x30;
const NINE = 0x39;

/**
 * The segment at which the scanner stands. There is one such object for a file, and it holds positions, not texts,
 * so that checking a value costs no allocation. Elements count from 0 for the tag, components from 0.
 */
export class Segment {
  /** The code of its tag, in capitals; 0 when it has no tag of three letters or digits. */
  code = 0;
  line = 1;
  column = 1;
  /** Its position in its message, from 1 for UNH; 0 outside a message. */
  position = 0;
  delimiters: Delimiters = delimitersOf(null, null);
  /** The character set of its bytes; absent when they are all ASCII. */
  set: string | undefined;
  /** It holds a control character. */
  tainted = false;

  /** As it was written: `source` from `from` up to and including the terminator before `to`. */
  source: Buffer = Buffer.alloc(0);
  from = 0;
  to = 0;

  /** Its values without release characters or line breaks. Value n lies between `bounds` n and n + 1. */
  bytes: Buffer = this.source;
  bounds = new Int32Array(0);
  /** The number of each element's first value, and after the last element the count of values. */
  firsts = new Int32Array(0);
  elements = 0;
  /** The numbers of the values that start a repeat of their element. */
  repeats: Set<number> | undefined;

  get tag(): string {
    return this.code === 0 ? this.text(0) : this.text(0).toUpperCase();
  }

  /** The number of the value at a place, or -1 if the segment stops short of it. */
  valueAt(element: number, component: number): number {
    if (element >= this.elements) return -1;
    const value = (this.firsts[element] ?? 0) + component;
    return value < (this.firsts[element + 1] ?? 0) ? value : -1;
  }

  componentsOf(element: number): number {
    return element < this.elements ? (this.firsts[element + 1] ?? 0) - (this.firsts[element] ?? 0) : 0;
  }

  /** In bytes. */
  lengthOf(value: number): number {
    return value < 0 ? 0 : (this.bounds[value + 1] ?? 0) - (this.bounds[value] ?? 0) - 1;
  }

  text(value: number): string {
    if (value < 0) return '';
    const start = (this.bounds[value] ?? 0) + 1;
    const end = this.bounds[value + 1];
    return this.set ? decodeIn(this.bytes.subarray(start, end), this.set) : this.bytes.toString('latin1', start, end);
  }

  textAt(element: number, component = 0): string {
    return this.text(this.valueAt(element, component));
  }

  /** Whether a value is exactly this ASCII text. */
  is(value: number, text: string): boolean {
    if (this.lengthOf(value) !== text.length) return false;
    const start = (this.bounds[value] ?? 0) + 1;
    for (let at = 0; at < text.length; at++) if (this.bytes[start + at] !== text.charCodeAt(at)) return false;
    return true;
  }

  /** A value of digits only as a number; -1 for any other. */
  count(value: number): number {
    if (this.lengthOf(value) === 0) return -1;
    const end = this.bounds[value + 1] ?? 0;
    let number = 0;
    for (let at = (this.bounds[value] ?? 0) + 1; at < end; at++) {
      const byte = this.bytes[at] ?? 0;
      if (byte < ZERO || byte > NINE) return -1;
      number = number * 10 + byte - ZERO;
    }
    return number;
  }

  texts(element: number): string[] {
    return Array.from({ length: this.componentsOf(element) }, (_, component) => this.textAt(element, component));
  }

  isRepeated(element: number): boolean {
    const first = this.firsts[element] ?? 0;
    return this.texts(element).some((_, index) => this.repeats?.has(first + index));
  }

  /** Everything in it, empty places too. */
  raw(): RawSegment {
    const raw: RawSegment = [];
    for (let element = 0; element < this.elements; element++) raw.push(this.#rawElement(element));
    if (typeof raw[0] === 'string') raw[0] = this.tag;
    return raw;
  }

  #rawElement(element: number): RawElement {
    const occurrences: string[][] = [];
    const first = this.firsts[element] ?? 0;
    for (let value = first; value < first + this.componentsOf(element); value++) {
      if (value === first || this.repeats?.has(value)) occurrences.push([]);
      occurrences.at(-1)?.push(this.text(value));
    }
    const repeats = occurrences.map((components) => (components.length > 1 ? components : (components[0] ?? '')));
    return repeats.length > 1 ? { repeats } : (repeats[0] ?? '');
  }
}
