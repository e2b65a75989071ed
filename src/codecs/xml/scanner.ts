import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { encodingNamed } from '../../formats/encodings.js';
import { quoted, Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import { headOf, type Source } from '../../model/source.js';
import { FORMAT, INTAKE } from '../findings.js';
import { pastLimit } from '../intake/limits.js';
import { textOf } from '../intake/text.js';
import type { TextOptions } from '../intake/text-options.js';
import { localName, type XmlElement } from './element.js';

/**
 * A piece of a document. A `wrapper` is an element on the way to the records, and comes without its children.
 * A `record`, and any `other` child of a wrapper, comes whole.
 */
export interface XmlPart {
  role: 'wrapper' | 'record' | 'other';
  /** 0 for the root. */
  depth: number;
  element: XmlElement;
}

/** Text that stands in a wrapper comes as an element of this name. */
const LOOSE_TEXT = '#text';

const ABOUT_THE_MARKUP = /^(xmlns$|xmlns:|xsi:|xml:)/;

function attributesOf(tag: SaxesTagPlain): XmlElement['attributes'] {
  const attributes: XmlElement['attributes'] = [];
  for (const name in tag.attributes) {
    if (!ABOUT_THE_MARKUP.test(name)) attributes.push([localName(name), tag.attributes[name] ?? '']);
  }
  return attributes;
}

class Scanner {
  readonly #parser = new SaxesParser({ xmlns: false });
  readonly #open: XmlPart[] = [];
  #parts: XmlPart[] = [];
  #tagLine = 1;
  #skippedLines = 0;
  #begun = false;
  /** Characters since the last part was complete. */
  #pending = 0;
  /** Where the part in hand starts, in characters. */
  #start = 0;

  constructor(
    private readonly path: string[],
    private readonly limits: Limits,
  ) {
    const parser = this.#parser;
    parser.on('opentagstart', () => {
      // The parser has read one character past the name, which may be a line end.
      this.#tagLine = this.#line - Number(parser.column === 0);
    });
    parser.on('opentag', (tag) => this.#enter(tag));
    parser.on('closetag', () => this.#leave());
    parser.on('text', (text) => this.#addText(text));
    parser.on('cdata', (text) => this.#addText(text));
    parser.on('doctype', (doctype) => {
      // An outside DTD is never fetched; one in the file could define entities or give attributes values.
      if (doctype.includes('[')) throw this.#malformed('it has a DTD, which gridpost never reads. Remove the DOCTYPE');
    });
    parser.on('error', (error) => {
      throw this.#malformed(error.message.replace(/^\d+:\d+: |\.$/g, ''));
    });
  }

  write(piece: string): XmlPart[] {
    const text = this.#begun ? piece : piece.trimStart();
    if (!this.#begun) this.#skippedLines += piece.slice(0, piece.length - text.length).split('\n').length - 1;
    this.#begun ||= text !== '';
    this.#parser.write(text);
    this.#pending = this.#parts.length > 0 ? 0 : this.#pending + text.length;
    if (this.#pending > this.limits.recordSize) throw pastLimit('recordSize', this.limits, { line: this.#line });
    const parts = this.#parts;
    this.#parts = [];
    return parts;
  }

  end(): void {
    if (!this.#begun) throw new Unreadable(INTAKE.empty, 'The file is empty.');
    const unclosed = this.#open.at(-1)?.element.name;
    if (unclosed !== undefined) {
      const message = `The file is cut off: ${quoted(unclosed)} is never closed. Send all of it.`;
      throw new Unreadable(INTAKE.cutOff, message, { line: this.#line });
    }
    this.#parser.close();
  }

  get #line(): number {
    return this.#parser.line + this.#skippedLines;
  }

  #malformed(reason: string): Unreadable {
    const place = { line: this.#line, column: Math.max(1, this.#parser.column) };
    return new Unreadable(FORMAT.malformed, `The XML cannot be read: ${reason.slice(0, 200)}.`, place);
  }

  #enter(tag: SaxesTagPlain): void {
    const depth = this.#open.length;
    const line = this.#tagLine;
    if (depth >= this.limits.xmlDepth) throw pastLimit('xmlDepth', this.limits, { line });
    const element = { name: localName(tag.name), line, attributes: attributesOf(tag), text: '', children: [] };
    const parent = this.#open.at(-1);
    const outside = !parent || parent.role === 'wrapper';
    const onPath = outside && element.name.toLowerCase() === this.path[depth]?.toLowerCase();
    if (!parent && !onPath) {
      const message = `The root element is ${quoted(element.name)}, not ${this.path[0]}. Is the format the right one?`;
      throw new Unreadable(FORMAT.unknownRecord, message, { line });
    }
    const part: XmlPart = { role: 'other', depth, element };
    if (onPath) part.role = depth === this.path.length - 1 ? 'record' : 'wrapper';
    if (part.role === 'wrapper') this.#parts.push(part);
    if (outside) this.#start = this.#parser.position;
    else parent.element.children.push(element);
    this.#open.push(part);
  }

  #leave(): void {
    const part = this.#open.pop();
    if (!part || part.role === 'wrapper') return;
    if (part.element.children.length > 0) part.element.text = part.element.text.trim();
    if ((this.#open.at(-1)?.role ?? 'wrapper') !== 'wrapper') return;
    if (this.#parser.position - this.#start > this.limits.recordSize)
      throw pastLimit('recordSize', this.limits, { line: part.element.line });
    this.#parts.push(part);
  }

  #addText(text: string): void {
    const part = this.#open.at(-1);
    if (part && part.role !== 'wrapper') part.element.text += text;
    else if (part && text.trim() !== '') {
      const element = { name: LOOSE_TEXT, line: this.#line, attributes: [], text, children: [] };
      this.#parts.push({ role: 'other', depth: part.depth + 1, element });
    }
  }
}

/** XML says its own encoding, and may have a byte-order mark or be UTF-16 without that being a fault. */
async function asDeclared(source: Source, options: TextOptions): Promise<TextOptions> {
  const head = (await headOf(source, 512)).toString('latin1');
  if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|<\0|\0<)/.test(head)) {
    return { ...options, expected: 'utf-8', mended: () => undefined };
  }
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']*)/.exec(head)?.[1];
  if (declared === undefined || options.encoding) return options;
  const expected = encodingNamed(declared);
  if (expected) return { ...options, expected };
  const message = `The file declares the encoding ${quoted(declared)}, which gridpost does not read. Save it as UTF-8.`;
  throw new Unreadable(INTAKE.badEncoding, message, { line: 1 });
}

/** A document in pieces, one record at a time. `path` leads from the root to a record; letter case is ignored. */
export async function* partsOf(source: Source, path: string[], options: TextOptions): AsyncIterable<XmlPart[]> {
  const scanner = new Scanner(path, options.limits);
  for await (const piece of textOf(source, await asDeclared(source, options))) yield scanner.write(piece);
  scanner.end();
}
