import { tagCode } from '../../formats/edifact/notation.js';
import type { SegmentTypes } from '../../formats/edifact/segment-types.js';
import type { DataRecord } from '../../model/document.js';
import type { Binding, Frame } from './bindings.js';
import type { Delimiters } from './delimiters.js';
import type { Tape } from './tape.js';

const ZERO = 0x30;
const NINE = 0x39;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Fixed text, then the item's number, or a field's number, or the end of a segment. */
interface Piece {
  text: Uint8Array;
  follows: 'count' | 'number' | 'end';
  field: string;
  digits: number;
  decimals: number;
  /** The most characters that the segment's table allows. */
  longest: number;
}

function pieceOf(text: string, follows: Piece['follows'], rest: Partial<Piece> = {}): Piece {
  const { field = '', digits = 0, decimals = 0, longest = Number.MAX_SAFE_INTEGER } = rest;
  return { text: Buffer.from(text, 'latin1'), follows, field, digits, decimals, longest };
}

/** A segment as pieces, if it holds only constants and numbers. */
function piecesOf({ mapping, slots }: Binding, types: SegmentTypes, marks: Delimiters): Piece[] | undefined {
  const pieces: Piece[] = [];
  let text = mapping.tag;
  for (const [element, components] of slots.entries()) {
    for (const [component, { constant, counts, readers }] of components.entries()) {
      const { longest } = types.get(tagCode(mapping.tag))?.elements[element]?.components[component] ?? {};
      const plain = readers.length === 1 ? readers[0]?.reader.plainNumber : undefined;
      if (/\W/.test(constant) || (readers.length > 0 && !plain)) return undefined;
      text += (component === 0 ? marks.element : marks.component) + constant;
      if (!counts && !plain) continue;
      pieces.push(pieceOf(text, counts ? 'count' : 'number', { ...plain, longest }));
      text = '';
    }
  }
  return [...pieces, pieceOf(text + marks.terminator, 'end')];
}

/** `decimals` is -1 for a number without a decimal mark. */
function fits(piece: Piece, digits: number, decimals: number): boolean {
  return digits <= piece.digits && decimals !== 0 && decimals <= piece.decimals;
}

/** The shortest form of an unsigned number with no leading zeros, whose decimal mark is at `point` or absent. */
function decimalAt(bytes: Buffer, start: number, point: number, end: number): string {
  let last = end;
  while (last > point && (bytes[last - 1] === ZERO || last - 1 === point)) last -= 1;
  return bytes.toString('latin1', start, last).replace(',', '.');
}

/**
 * Nearly all of a large file is list items that differ only in their numbers: `SEQ++7'QTY+136:0.25'`. This reads a run
 * of them straight from the bytes. It takes an item only if nothing at all is wrong with it, and leaves any other to
 * the reading of single segments, so the two always give the same.
 */
export class ItemRun {
  /** The segments that every item has. */
  readonly bindings: Binding[];
  #delimiters: Delimiters | undefined;
  #pieces: Piece[] = [];

  constructor(
    readonly frame: Frame,
    private readonly types: SegmentTypes,
  ) {
    const last = frame.bindings.findLastIndex((binding) => frame.expected.includes(binding));
    const flat = frame.children.length === 0 && frame.bindings[0]?.mapping.station.startsGroup;
    this.bindings = flat ? frame.bindings.slice(0, last + 1) : [];
  }

  /** Reads up to `most` items, and answers how many. They are added to `items`, if that is given. */
  read(tape: Tape, delimiters: Delimiters, decimalMark: string, most: number, items: DataRecord[] | undefined): number {
    const pieces = this.#piecesFor(delimiters);
    const mark = decimalMark.charCodeAt(0);
    let count = 0;
    for (; pieces.length > 0 && count < most; count++) {
      const item = items && this.frame.blankItem();
      if (!this.#readItem(tape, this.frame.count + count + 1, mark, item)) break;
      if (item) items.push(item);
    }
    return count;
  }

  /** Moves the tape past the next item, if that is plain and has this number. */
  #readItem(tape: Tape, number: number, mark: number, item: DataRecord | undefined): boolean {
    const { bytes } = tape;
    const { length } = bytes;
    let { at } = tape;
    let broken = false;
    let between = true;
    for (const piece of this.#pieces) {
      const { text, follows } = piece;
      for (; between && at < length && (bytes[at] === LINE_FEED || bytes[at] === CARRIAGE_RETURN); at++) broken = true;
      if (at + text.length > length) return false;
      for (let index = 0; index < text.length; index++) if (bytes[at++] !== text[index]) return false;
      between = follows === 'end';
      if (between) continue;

      const start = at;
      let point = -1;
      let whole = 0;
      for (; at < length; at++) {
        const byte = bytes[at] ?? 0;
        if (byte === mark && point < 0 && follows === 'number') point = at;
        else if (byte < ZERO || byte > NINE) break;
        else if (follows === 'count') whole = whole * 10 + byte - ZERO;
      }
      if (point < 0) point = at;
      if (point === start || at - start > piece.longest || (bytes[start] === ZERO && point > start + 1)) return false;
      if (follows === 'count' ? whole !== number : !fits(piece, point - start, at - point - 1)) return false;
      if (item && follows === 'number') item[piece.field] = decimalAt(bytes, start, point, at);
    }
    if (broken) tape.advance(at);
    else tape.at = at;
    return true;
  }

  #piecesFor(delimiters: Delimiters): Piece[] {
    if (delimiters === this.#delimiters) return this.#pieces;
    const segments = this.bindings.map((binding) => piecesOf(binding, this.types, delimiters));
    const { decimal: _, ...separators } = delimiters;
    const usable =
      !/[.,\r\n]/.test(Object.values(separators).join('')) && segments.every((pieces) => pieces !== undefined);
    this.#delimiters = delimiters;
    this.#pieces = usable ? segments.flatMap((pieces) => pieces ?? []) : [];
    return this.#pieces;
  }
}
