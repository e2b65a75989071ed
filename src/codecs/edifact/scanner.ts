import { tagCode } from '../../formats/edifact/notation.js';
import { excerptOf, type FindingKind, type Place, quoted, Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import { INTAKE } from '../findings.js';
import { pastLimit } from '../intake/limits.js';
import { characterSetOf, likeliestSet } from './character-sets.js';
import { delimitersOf, isLineBreak, isSoundAdvice } from './delimiters.js';
import { EDIFACT } from './findings.js';
import { Segment } from './segment.js';
import { Splitter } from './splitter.js';
import { Tape } from './tape.js';

export const [UNA, UNB, UNG, UNH, UNT, UNE, UNZ] = ['UNA', 'UNB', 'UNG', 'UNH', 'UNT', 'UNE', 'UNZ'].map(tagCode);

export interface ScanOptions {
  limits: Limits;
  /** The character set of the bytes, which overrides UNB. */
  encoding?: string | undefined;
  /** Hears of what was mended, and of text outside the interchanges. */
  noticed(kind: FindingKind, message: string, place: Place): void;
}

/** Line breaks may fall anywhere, even inside UNA; and a line break may be the terminator. */
const OPENING = /^U\s*N\s*(?:B\s*\+|A((?:[\r\n]*[^\r\n]){6}|(?:[\r\n]*[^\r\n]){5}\r?\n)\s*(?=U\s*N\s*B))/i;
const LONGEST_OPENING = 256;

/** The capital for a letter or digit, and 0 for any other byte. */
const CAPITALS = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return /[a-z0-9]/i.test(character) ? character.toUpperCase().charCodeAt(0) : 0;
});

/** Turns the bytes of any number of interchanges, cut anywhere, into segments. */
export class Scanner {
  readonly segment = new Segment();
  /** The six characters of this interchange's UNA. */
  advice: string | null = null;
  readonly #splitter = new Splitter(this.segment);
  readonly tape = new Tape();
  #inside = false;
  #declaredSet = 'ascii';
  #straying = false;

  constructor(private readonly options: ScanOptions) {}

  /** Adds a chunk of the file, or nothing at its end. */
  push(chunk: Buffer | undefined): void {
    this.tape.push(chunk);
    this.#splitter.reserve(Math.min(this.tape.bytes.length, this.options.limits.segmentLength) + 2);
  }

  /** Moves to the next segment. False when that needs another chunk, or the file is at its end. */
  next(): boolean {
    const { tape } = this;
    for (;;) {
      if (!tape.skipBlanks()) return false;
      if (this.#inside && !tape.mayStartWithUna()) {
        if (!this.#split()) return false;
        if (this.segment.elements > 1 || this.segment.to - this.segment.from > 1) return true;
        this.#notice(INTAKE.emptyRows, 'An empty segment was skipped.');
      } else if (tape.bytes.length - tape.at < LONGEST_OPENING && !tape.ended) return false;
      else if (!this.#open()) {
        if (this.#inside) return this.#split();
        this.#skipStray();
      }
    }
  }

  /** Passes quickly over segments that cannot be service segments. Line numbers are wrong from then on. */
  skipBody(): void {
    if (this.#inside) this.tape.skipToLetterU(this.segment.delimiters);
  }

  #open(): boolean {
    const { tape } = this;
    const match = CAPITALS[tape.bytes[tape.at] ?? 0] === 0x55 && OPENING.exec(tape.ahead(LONGEST_OPENING));
    if (!match) return false;
    const characters = match[1]?.replace(/[\r\n]/g, '');
    this.advice = characters?.padEnd(6, '\n') ?? null;
    this.#adopt(null);
    if (characters) tape.advance(tape.at + match[0].length);
    this.#inside = true;
    this.#straying = false;
    return true;
  }

  #adopt(version: string | null): void {
    if (this.advice !== null && !isSoundAdvice(this.advice, version)) {
      const message = `UNA gives ${quoted(this.advice)}. Each separator must be a sign of its own, as in UNA:+.? '`;
      const excerpt = excerptOf(`UNA${this.advice}`, 3, 9);
      throw new Unreadable(EDIFACT.delimiters, message, { line: this.tape.line, tag: 'UNA', excerpt });
    }
    this.#splitter.use(delimitersOf(this.advice, version));
  }

  #skipStray(): void {
    const { tape } = this;
    if (tape.ahead(3) === '\xef\xbb\xbf') {
      this.#notice(INTAKE.byteOrderMark, 'A byte-order mark was skipped.');
      tape.at += 3;
      tape.lineStart += 3;
      return;
    }
    if (!this.#straying) {
      const [text = ''] = tape.ahead(60).split(/[\r\n]/, 1);
      const message = `${quoted(text)} stands outside any interchange. Remove it, or put it between a UNB and a UNZ.`;
      this.#notice(EDIFACT.outside, message, { excerpt: excerptOf(text, 0, text.length) });
    }
    this.#straying = true;
    do tape.at += 1;
    while ((tape.bytes[tape.at] ?? 0) > 0x20 && CAPITALS[tape.bytes[tape.at] ?? 0] !== 0x55);
  }

  #split(): boolean {
    const { segment } = this;
    const { tape } = this;
    const { bytes, at: start } = tape;
    if (segment.bytes !== segment.source) this.#forgetMending();
    const end = this.#splitter.split(
      bytes,
      start,
      Math.min(bytes.length, start + this.options.limits.segmentLength + 1),
    );
    if (end < 0) return this.#unfinished();
    segment.source = bytes;
    segment.from = start;
    segment.to = end + 1;
    segment.line = tape.line;
    segment.column = start - tape.lineStart + 1;
    this.#readTag();
    if (segment.bytes === bytes && bytes[end] !== 0x0a) tape.at = end + 1;
    else this.#finishMending();
    if (segment.code === UNZ) this.#inside = false;
    else if (segment.code === UNB) this.#readSyntax();
    return true;
  }

  #readTag(): void {
    const { segment } = this;
    const { bytes } = segment;
    const at = (segment.bounds[0] ?? 0) + 1;
    const written = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
    const first = CAPITALS[written >> 16] ?? 0;
    const second = CAPITALS[(written >> 8) & 0xff] ?? 0;
    const third = CAPITALS[written & 0xff] ?? 0;
    segment.code = first && second && third && segment.lengthOf(0) === 3 ? (first << 16) | (second << 8) | third : 0;
    if (segment.code !== written && segment.code !== 0) {
      this.#notice(INTAKE.letterCase, `The tag ${segment.text(0)} was read in capitals.`);
    }
  }

  #forgetMending(): void {
    const { segment } = this;
    segment.set = undefined;
    segment.tainted = false;
    segment.repeats = undefined;
    this.#splitter.wrapped = false;
    this.#splitter.beyondAscii = false;
  }

  #finishMending(): void {
    const { segment } = this;
    if (this.#splitter.wrapped && !isLineBreak(segment.delimiters.terminator)) {
      this.#notice(EDIFACT.wrapped, 'Line breaks inside segments were ignored.');
    }
    if (this.#splitter.beyondAscii) {
      const declared = segment.code === UNB ? characterSetOf(segment.textAt(1)) : this.#declaredSet;
      const content = segment.bytes.subarray(0, segment.bounds[segment.firsts[segment.elements] ?? 0]);
      segment.set = this.options.encoding ?? likeliestSet(content, declared);
      if (segment.set !== declared && !this.options.encoding) {
        this.#notice(INTAKE.encoding, `The text is ${segment.set}, though UNB says ${declared}; it was read as it is.`);
      }
    }
    this.tape.advance(segment.to);
    if (segment.set === 'utf-8') {
      const onLine = segment.source.subarray(Math.max(segment.from, this.tape.lineStart), segment.to);
      this.tape.lineStart += onLine.length - onLine.toString().length;
    }
  }

  /** UNB settles the character set, and whether elements repeat. */
  #readSyntax(): void {
    this.#declaredSet = characterSetOf(this.segment.textAt(1));
    this.#adopt(this.segment.textAt(1, 1));
  }

  #unfinished(): boolean {
    const { tape } = this;
    const { limits } = this.options;
    const text = tape.ahead(LONGEST_OPENING);
    const place = { line: tape.line, excerpt: excerptOf(text.replace(/[\r\n]/g, '')) };
    if (tape.bytes.length - tape.at > limits.segmentLength) throw pastLimit('segmentLength', limits, place);
    if (!tape.ended) return false;
    // A UNZ that is cut short no longer has the reference of its UNB, so this hides nothing.
    if (!/^UNZ/i.test(text) || !tape.close(this.segment.delimiters.terminator)) {
      throw new Unreadable(INTAKE.cutOff, 'The file is cut off in the middle of a segment. Send it again.', place);
    }
    this.#notice(INTAKE.closingSeparator, 'The last segment has no terminator.');
    return this.#split();
  }

  #notice(kind: FindingKind, message: string, place: Place = {}): void {
    this.options.noticed(kind, message, { line: this.tape.line, ...place });
  }
}
