import type { TabularDefinition } from '../../formats/schema/tabular.js';
import type { DataRecord, Entry } from '../../model/document.js';
import { Unreadable } from '../../model/finding.js';
import { Zone } from '../../model/zone.js';
import type { ReadContext, Reading } from '../codec.js';
import { FORMAT, INTAKE } from '../findings.js';
import { Conventions } from '../values/conventions.js';
import { allReadable, type Note, reportNotes } from '../values/notes.js';
import { Envelope } from './envelope.js';
import { RowDecoder } from './row-decoder.js';
import { type Divider, type Row, RowEntry, type Table } from './rows.js';
import { columnsOf, isTyped } from './shape.js';

/** Reads the records of a delimited or fixed-width file. */
class TableReader {
  readonly #conventions = new Conventions();
  readonly #decoders: RowDecoder[];
  readonly #enveloped: boolean;

  constructor(
    private readonly definition: TabularDefinition,
    private readonly table: Table,
    private readonly context: ReadContext,
  ) {
    this.#enveloped = table.dividers.some(({ type }) => type.role !== 'data');
    this.#decoders = table.dividers.map((divider) => this.#decoderOf(divider, context.checkOnly && !this.#enveloped));
  }

  /** The values of the header records, and of the trailer where it has any that are not totals. */
  async header(): Promise<DataRecord> {
    const header: DataRecord = {};
    if (!this.#enveloped) return header;
    const toTheEnd = this.table.dividers.some(
      ({ type }) => type.role === 'trailer' && columnsOf(this.definition, type).length > 0,
    );
    for await (const rows of this.table.rows(true)) {
      for (const row of rows) {
        const divider = this.#decoderFor(row)?.divider;
        if (divider?.type.role === 'data' && !toTheEnd) return header;
        if (!divider || divider.type.role === 'data') continue;
        let values = this.#decoderOf(divider).decode(row, []);
        if (await this.#surveyIfWanted()) values = this.#decoderOf(divider).decode(row, []);
        Object.assign(header, values);
      }
    }
    return header;
  }

  async *batches(header: DataRecord): AsyncIterable<Entry[]> {
    const { findings } = this.context;
    const types = this.table.dividers.map(({ type }) => type);
    const envelope = this.#enveloped ? new Envelope(types, header, findings) : undefined;
    const notes: Note[] = [];
    let count = 0;
    let empty = true;
    for await (const rows of this.table.rows(false)) {
      const entries: Entry[] = [];
      for (const row of rows) {
        const decoder = this.#decoderFor(row);
        let values = decoder ? decoder.decode(row, notes) : this.#unknown(notes);
        if (decoder && this.#conventions.wanted) {
          await this.#surveyIfWanted();
          notes.length = 0;
          values = decoder.decode(row, notes);
        }
        const data = !decoder || decoder.divider.type.role === 'data';
        const entry = new RowEntry(
          data ? ++count : 0,
          values,
          notes.length === 0 || allReadable(notes),
          row,
          decoder?.divider,
        );
        if (notes.length > 0) {
          reportNotes(findings, entry, notes, data ? 'record' : 'file');
          notes.length = 0;
        }
        envelope?.pass(entry, decoder);
        if (data) entries.push(entry);
      }
      empty &&= rows.length === 0;
      if (entries.length > 0) yield entries;
    }
    const titled = this.definition.codec === 'delimited' && this.definition.header === true;
    if (empty && !titled && !this.definition.allowEmpty)
      throw new Unreadable(INTAKE.empty, 'The file is empty: it has no records.');
    envelope?.finish();
  }

  #decoderOf(divider: Divider, checkOnly = false): RowDecoder {
    const { definition } = this;
    const zone = definition.zone === undefined ? undefined : Zone.of(definition.zone);
    const context = {
      zone,
      typed: isTyped(definition),
      separator: this.table.separator,
      conventions: this.#conventions,
      workbook: this.context.workbook,
    };
    return new RowDecoder(definition, divider, context, this.context.named, checkOnly);
  }

  #decoderFor(row: Row): RowDecoder | undefined {
    if (this.#decoders.length === 1) return this.#decoders[0];
    return this.#decoders.find(({ divider }) => {
      const index = divider.fields.findIndex((field) => field.constant !== undefined);
      return divider.peek(row, index).toLowerCase() === divider.fields[index]?.constant?.toLowerCase();
    });
  }

  #unknown(notes: Note[]): DataRecord {
    const marks = this.table.dividers.map(
      ({ fields }) => fields.find((field) => field.constant !== undefined)?.constant,
    );
    const message = `The line is of no known record type. Its type must be one of ${marks.join(', ')}.`;
    notes.push({ kind: FORMAT.unknownRecord, message, effect: 'unreadable' });
    return {};
  }

  async #surveyIfWanted(): Promise<boolean> {
    if (!this.#conventions.wanted) return false;
    for await (const rows of this.table.rows(true)) {
      for (const row of rows) {
        const divider = this.#decoderFor(row)?.divider;
        const texts = divider?.divide(row, []);
        for (const [index, field] of (texts && divider?.fields.entries()) ?? []) {
          this.#conventions.observe(field.type, texts?.[index] ?? '');
        }
      }
    }
    this.#conventions.finishSurvey();
    return true;
  }
}

export async function readTable(definition: TabularDefinition, table: Table, context: ReadContext): Promise<Reading> {
  const reader = new TableReader(definition, table, context);
  const header = await reader.header();
  return { header, batches: reader.batches(header) };
}
