import { type Delimiters, isLineBreak } from './delimiters.js';
import type { Segment } from './segment.js';

const PLAIN = 0;
const COMPONENT = 1;
const ELEMENT = 2;
const TERMINATOR = 3;
const REPETITION = 4;
const RELEASE = 5;
const LINE_BREAK = 6;
const CONTROL = 7;
const BEYOND_ASCII = 8;

const TAB = 0x09;

function usualKind(byte: number): number {
  if (byte >= 0x80) return BEYOND_ASCII;
  if (isLineBreak(String.fromCharCode(byte))) return LINE_BREAK;
  return byte < 0x20 && byte !== TAB ? CONTROL : PLAIN;
}

const USUAL_KINDS = Uint8Array.from({ length: 256 }, (_, byte) => usualKind(byte));

/** Finds the values of one segment. */
export class Splitter {
  /** What the last segment had besides plain text and separators. */
  wrapped = false;
  beyondAscii = false;
  readonly #kinds = new Uint8Array(USUAL_KINDS);
  #mended: Buffer = Buffer.alloc(0);

  constructor(private readonly segment: Segment) {}

  use(delimiters: Delimiters): void {
    const { component, element, terminator, repetition, release } = delimiters;
    this.segment.delimiters = delimiters;
    this.#kinds.set(USUAL_KINDS);
    for (const [index, character] of [component, element, terminator, repetition, release].entries()) {
      if (character !== '') this.#kinds[character.charCodeAt(0)] = COMPONENT + index;
    }
  }

  /** Makes room for a segment of this many bytes. */
  reserve(size: number): void {
    if (this.#mended.length >= size) return;
    this.#mended = Buffer.allocUnsafe(size);
    this.segment.bounds = new Int32Array(size + 2);
    this.segment.firsts = new Int32Array(size + 2);
  }

  /** Splits the segment at `start`, and gives the position of its terminator, or -1 if none comes before `stop`. */
  split(bytes: Buffer, start: number, stop: number): number {
    const { segment } = this;
    const { bounds, firsts } = segment;
    const kinds = this.#kinds;
    let values = 0;
    let elements = 0;
    bounds[0] = start - 1;
    for (let at = start; at < stop; at++) {
      const kind = kinds[bytes[at] ?? 0] ?? PLAIN;
      if (kind === PLAIN) continue;
      if (kind > TERMINATOR) return this.#splitAndMend(bytes, start, stop);
      bounds[++values] = at;
      if (kind === COMPONENT) continue;
      firsts[++elements] = values;
      if (kind === ELEMENT) continue;
      segment.bytes = bytes;
      segment.elements = elements;
      return at;
    }
    return -1;
  }

  /** The slower way, which copies the segment without its release characters and line breaks. */
  #splitAndMend(bytes: Buffer, start: number, stop: number): number {
    const { segment } = this;
    const { bounds, firsts } = segment;
    const mended = this.#mended;
    const repeats: number[] = [];
    const seen = { wrapped: false, beyondAscii: false, tainted: false };
    let length = 0;
    let values = 0;
    let elements = 0;
    let released = false;
    bounds[0] = -1;
    for (let at = start; at < stop; at++) {
      const byte = bytes[at] ?? 0;
      const usual = this.#kinds[byte] ?? PLAIN;
      const kind: number = released && usual <= RELEASE ? PLAIN : usual;
      if (kind === LINE_BREAK) {
        seen.wrapped = true;
        continue;
      }
      released = kind === RELEASE;
      if (released) continue;
      mended[length++] = byte;
      seen.beyondAscii ||= kind === BEYOND_ASCII;
      seen.tainted ||= kind === CONTROL;
      if (kind === PLAIN || kind > REPETITION) continue;
      bounds[++values] = length - 1;
      if (kind === REPETITION) repeats.push(values);
      if (kind === ELEMENT || kind === TERMINATOR) firsts[++elements] = values;
      if (kind !== TERMINATOR) continue;
      segment.bytes = mended;
      segment.elements = elements;
      segment.repeats = repeats.length > 0 ? new Set(repeats) : undefined;
      segment.tainted = seen.tainted;
      this.wrapped = seen.wrapped;
      this.beyondAscii = seen.beyondAscii;
      return at;
    }
    return -1;
  }
}
