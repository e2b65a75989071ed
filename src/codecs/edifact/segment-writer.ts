import { TAG } from '../../formats/edifact/notation.js';
import { isRecord, type Value } from '../../model/document.js';
import { quoted } from '../../model/finding.js';
import { FORMAT } from '../findings.js';
import { Problem } from '../values/problem.js';
import { encodeIn } from './character-sets.js';
import type { Delimiters } from './delimiters.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROL = /[\u0000-\u0008\u000a-\u001f]/;
const BEYOND_ASCII = /[\u0080-\uffff]/;
const SERVICE_TAG = /^UN[ABGHTEZ]$/;

const NO_TEXT = new Problem(FORMAT.doesNotFit, 'holds a line break or a control character. Remove it.');
const NO_SEGMENT = new Problem(
  FORMAT.invalidValue,
  'is no segment. Write a list of its tag and its elements, each a text or a list of texts.',
);

function withoutEmptyEnd(texts: string[]): string[] {
  return texts.slice(0, texts.findLastIndex((text) => text !== '') + 1);
}

/** Writes segments for one interchange. Its results are bytes, held as one character each. */
export class SegmentWriter {
  readonly #special: RegExp;

  /** With `lenient`, what the character set lacks is written as UTF-8, as it must have been when it was read. */
  constructor(
    readonly delimiters: Delimiters,
    private readonly set: string,
    private readonly lenient: boolean,
  ) {
    const { decimal: _, ...separators } = delimiters;
    const escapes = [...Object.values(separators).join('')].map((mark) => `\\x${Buffer.from(mark).toString('hex')}`);
    this.#special = new RegExp(`[${escapes.join('')}]`, 'g');
  }

  /** A value with its separators released. */
  value(text: string): string | Problem {
    if (CONTROL.test(text)) return NO_TEXT;
    const { release } = this.delimiters;
    const released = text.replace(this.#special, (mark) => release + mark);
    if (release === '' && text.search(this.#special) >= 0) {
      return new Problem(FORMAT.doesNotFit, 'holds a separator, and UNA gives no release character.');
    }
    if (!BEYOND_ASCII.test(text) || this.#encoded(text)) return released;
    const lacking = [...text].find((character) => !this.#encoded(character)) ?? text;
    const message = `has ${quoted(lacking)}, which ${this.set} cannot carry. Replace it, or set the header's syntax to UNOW.`;
    return new Problem(FORMAT.doesNotFit, message);
  }

  /** A segment of values that are already released, without the empty places at the ends. */
  segment(tag: string, elements: string[][]): string {
    const { component, element } = this.delimiters;
    const joined = elements.map((components) => withoutEmptyEnd(components).join(component));
    return this.#finish([tag, ...withoutEmptyEnd(joined)].join(element));
  }

  /** A segment as a record holds it, with every place kept. Only a `service` segment may have a tag such as UNT. */
  raw(segment: Value | undefined, service = false): string | Problem {
    const tag = Array.isArray(segment) ? [segment[0]].flat()[0] : undefined;
    if (!Array.isArray(segment) || typeof tag !== 'string' || !TAG.test(tag)) return NO_SEGMENT;
    if (!service && SERVICE_TAG.test(tag))
      return new Problem(FORMAT.invalidValue, 'belongs to the envelope. Remove it.');
    const text = this.#joined(segment, this.delimiters.element, (element) => this.#element(element));
    return text instanceof Problem ? text : this.#finish(text);
  }

  #element(element: Value): string | Problem {
    const { component, repetition } = this.delimiters;
    const composite = (value: Value): string | Problem =>
      this.#joined(Array.isArray(value) ? value : [value], component, (part) => this.#component(part));
    if (!isRecord(element)) return composite(element);
    if (!Array.isArray(element.repeats) || Object.keys(element).length > 1) return NO_SEGMENT;
    if (repetition === '') return new Problem(FORMAT.doesNotFit, 'repeats an element, which needs syntax version 4.');
    return this.#joined(element.repeats, repetition, composite);
  }

  #component(value: Value): string | Problem {
    if (typeof value === 'string' || value === null) return this.value(value ?? '');
    const exact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER && !/e/.test(String(value));
    return exact ? this.value(String(value).replace('.', this.delimiters.decimal)) : NO_SEGMENT;
  }

  #joined(values: Value[], separator: string, write: (value: Value) => string | Problem): string | Problem {
    const texts = values.map(write);
    return texts.find((text) => text instanceof Problem) ?? texts.join(separator);
  }

  #encoded(text: string): Buffer | undefined {
    return encodeIn(text, this.set) ?? (this.lenient ? encodeIn(text, 'utf-8') : undefined);
  }

  #finish(text: string): string {
    const bytes = BEYOND_ASCII.test(text) ? (this.#encoded(text) ?? Buffer.from(text)).toString('latin1') : text;
    return bytes + this.delimiters.terminator;
  }
}
