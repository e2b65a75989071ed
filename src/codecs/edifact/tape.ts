import type { Delimiters } from './delimiters.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const LOWER_CASE = 0x20;
const [A, N, U] = [0x41, 0x4e, 0x55];

/** White space, and the end-of-file marks and block padding that old systems leave. */
function isBlank(byte: number): boolean {
  return byte === SPACE || (byte >= 0x09 && byte <= CARRIAGE_RETURN) || byte === 0 || byte === 0x1a;
}

/** The unread bytes of a file, and the line on which they start. */
export class Tape {
  bytes: Buffer = Buffer.alloc(0);
  at = 0;
  line = 1;
  /** Where in `bytes` that line would start if each of its characters so far were one byte. */
  lineStart = 0;
  /** No more bytes will come. */
  ended = false;
  #closed = false;
  #nextSmallU = -1;

  push(chunk: Buffer | undefined): void {
    this.ended = chunk === undefined;
    if (!chunk) return;
    // One byte that is read stays, as a line feed after a carriage return ends no further line.
    const kept = Math.min(this.at, 1);
    this.bytes = this.bytes.length === 0 ? chunk : Buffer.concat([this.bytes.subarray(this.at - kept), chunk]);
    this.lineStart -= this.at - kept;
    this.at = kept;
    this.#nextSmallU = -1;
  }

  ahead(length: number): string {
    return this.bytes.toString('latin1', this.at, this.at + length);
  }

  /** Moves on, counting the lines on the way. */
  advance(to: number): void {
    const { bytes } = this;
    for (let at = this.at; at < to; at++) {
      const byte = bytes[at];
      if (byte !== CARRIAGE_RETURN && byte !== LINE_FEED) continue;
      if (byte === CARRIAGE_RETURN || bytes[at - 1] !== CARRIAGE_RETURN) this.line += 1;
      this.lineStart = at + 1;
    }
    this.at = to;
  }

  /** Answers whether anything is left. */
  skipBlanks(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.advance(this.at + 1)) {
      const byte = bytes[this.at] ?? 0;
      if (byte > SPACE || !isBlank(byte)) return true;
    }
    return false;
  }

  /** Also true when there are too few bytes to tell. */
  mayStartWithUna(): boolean {
    const { bytes, at } = this;
    if (((bytes[at] ?? 0) & ~LOWER_CASE) !== U) return false;
    return ((bytes[at + 1] ?? N) & ~LOWER_CASE) === N && ((bytes[at + 2] ?? A) & ~LOWER_CASE) === A;
  }

  /** Moves to the start of the segment with the next U in it, or of one before that. */
  skipToLetterU({ terminator, release }: Delimiters): void {
    const { bytes } = this;
    const find = (letter: number): number => {
      const found = bytes.indexOf(letter, this.at);
      return found < 0 ? bytes.length : found;
    };
    if (this.#nextSmallU < this.at) this.#nextSmallU = find(U | LOWER_CASE);
    for (let at = Math.min(find(U), this.#nextSmallU) - 1; at > this.at; at--) {
      const before = bytes[at - 1] ?? 0;
      if (bytes[at] !== terminator.charCodeAt(0) || before < SPACE || before === release.charCodeAt(0)) continue;
      this.at = at + 1;
      return;
    }
  }

  /** Puts a terminator in place of the blanks at the end, unless that was done before. */
  close(terminator: string): boolean {
    if (this.#closed) return false;
    this.#closed = true;
    const end = this.bytes.findLastIndex((byte) => !isBlank(byte)) + 1;
    this.bytes = Buffer.concat([this.bytes.subarray(0, end), Buffer.from(terminator, 'latin1')]);
    return true;
  }
}
