import type { XmlField } from '../../formats/schema/xml.js';
import type { DataRecord, Entry } from '../../model/document.js';
import { type Place, Unreadable } from '../../model/finding.js';
import type { Source } from '../../model/source.js';
import { Zone } from '../../model/zone.js';
import type { ReadContext, Reading } from '../codec.js';
import { FORMAT, INTAKE } from '../findings.js';
import { textOptions } from '../intake/text-options.js';
import type { ValueContext } from '../values/context.js';
import { Conventions } from '../values/conventions.js';
import { allReadable, type Note, reportNotes } from '../values/notes.js';
import { type Content, emptyContent, misnamed, placeOfElement, placeOfField, XmlDecoder } from './decoder.js';
import { markupOf } from './element.js';
import { resembles, type XmlLayout } from './layout.js';
import { partsOf, type XmlPart } from './scanner.js';

class XmlEntry implements Entry {
  refused = false;
  loaded = false;

  constructor(
    readonly number: number,
    readonly values: DataRecord,
    readonly readable: boolean,
    private readonly content: Content,
    private readonly fields: XmlField[],
  ) {}

  get line(): number {
    return this.content.element.line;
  }

  get text(): string {
    return markupOf(this.content.element);
  }

  locate(field?: string): Place {
    const known = this.fields.find(({ name }) => name === field);
    if (known) return placeOfField(this.content, known);
    return { ...placeOfElement(this.content.element), ...(field !== undefined && { field }) };
  }
}

class XmlReader {
  readonly #conventions = new Conventions();
  readonly #values: ValueContext;
  readonly #decoder: XmlDecoder;

  constructor(
    private readonly layout: XmlLayout,
    private readonly source: Source,
    private readonly context: ReadContext,
  ) {
    const { zone, typed } = layout.definition;
    this.#values = { zone: zone === undefined ? undefined : Zone.of(zone), typed, conventions: this.#conventions };
    this.#decoder = new XmlDecoder(this.#values);
  }

  /** The values that stand before the first record. */
  async header(): Promise<DataRecord> {
    const { headerFields = [] } = this.layout.definition;
    if (headerFields.length === 0) return {};
    const notes: Note[] = [];
    let content: Content | undefined;
    for await (const parts of this.#parts(true)) {
      const first = parts.findIndex(({ role }) => role === 'record');
      for (const part of first < 0 ? parts : parts.slice(0, first)) {
        content ??= emptyContent(part.element);
        this.#gatherOutside(part, content, notes, this.#decoder);
      }
      if (first >= 0) break;
    }
    if (!content) return {};
    const entry = await this.#entryOf(0, content, headerFields, notes);
    reportNotes(this.context.findings, entry, notes, 'file');
    return entry.values;
  }

  async *batches(): AsyncIterable<Entry[]> {
    const { record, definition } = this.layout;
    let count = 0;
    for await (const parts of this.#parts(false)) {
      const entries: Entry[] = [];
      for (const part of parts) {
        if (part.role === 'record') {
          const notes: Note[] = [];
          const content = this.#decoder.gather(part.element, record, emptyContent(part.element), notes);
          const entry = await this.#entryOf(++count, content, definition.fields, notes);
          reportNotes(this.context.findings, entry, notes, 'record');
          entries.push(entry);
        } else if (count > 0 || !definition.headerFields?.length) this.#checkOutside(part);
      }
      if (entries.length > 0) yield entries;
    }
    if (count > 0 || definition.allowEmpty) return;
    throw new Unreadable(INTAKE.empty, `The file is empty: it has no ${definition.record}.`);
  }

  #parts(quiet: boolean): AsyncIterable<XmlPart[]> {
    const { path, definition } = this.layout;
    return partsOf(this.source, path, textOptions(this.context, definition.encoding, definition.typed, quiet));
  }

  async #entryOf(number: number, content: Content, fields: XmlField[], notes: Note[]): Promise<Entry> {
    const gathered = notes.length;
    let values = this.#decoder.decode(content, fields, notes);
    if (this.#conventions.wanted) {
      await this.#survey();
      notes.length = gathered;
      values = this.#decoder.decode(content, fields, notes);
    }
    return new XmlEntry(number, values, allReadable(notes), content, fields);
  }

  #gatherOutside({ role, depth, element }: XmlPart, content: Content, notes: Note[], decoder: XmlDecoder): void {
    const { wrappers, record } = this.layout;
    const node = wrappers[role === 'wrapper' ? depth : depth - 1];
    if (!node) return;
    if (role === 'wrapper') decoder.gather(element, node, content, notes);
    else if (!node.children.has(element.name.toLowerCase()) && resembles(element, record)) {
      notes.push(misnamed(element, record));
    } else decoder.gatherChild(element, node, content, notes);
  }

  /** What stands between or after the records can hold no value, as the header has been read by then. */
  #checkOutside(part: XmlPart): void {
    const notes: Note[] = [];
    const content = emptyContent(part.element);
    this.#gatherOutside(part, content, notes, this.#decoder);
    const late = [...content.values.keys()].find(({ type }) => type !== 'filler');
    if (late) {
      const message = `${late.name} belongs to the header, but stands after a record. Give it once, before the records.`;
      notes.push({ kind: FORMAT.misplacedRecord, message, effect: 'unreadable', place: placeOfField(content, late) });
    }
    reportNotes(this.context.findings, new XmlEntry(0, {}, false, content, []), notes, 'file');
  }

  async #survey(): Promise<void> {
    const decoder = new XmlDecoder(this.#values);
    for await (const parts of this.#parts(true)) {
      for (const part of parts) {
        const content = emptyContent(part.element);
        if (part.role === 'record') decoder.gather(part.element, this.layout.record, content, []);
        else this.#gatherOutside(part, content, [], decoder);
        decoder.survey(content);
      }
    }
    this.#conventions.finishSurvey();
  }
}

export async function readXml(layout: XmlLayout, source: Source, context: ReadContext): Promise<Reading> {
  const reader = new XmlReader(layout, source, context);
  return { header: await reader.header(), batches: reader.batches() };
}
