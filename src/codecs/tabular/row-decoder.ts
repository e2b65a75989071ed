import type { TabularDefinition } from '../../formats/schema/tabular.js';
import type { DataRecord, Value } from '../../model/document.js';
import type { ValueContext } from '../values/context.js';
import { FieldReader } from '../values/field-reader.js';
import type { Note } from '../values/notes.js';
import { IntervalReader, labelFields } from './interval.js';
import type { Divider, Row } from './rows.js';
import { columnsOf, RECORD_TYPE } from './shape.js';

/** Turns the rows of one record type into records. */
export class RowDecoder {
  /** The value of each wire field in the row last decoded. */
  readonly cells: Value[];
  readonly #readers: FieldReader[];
  readonly #template: DataRecord;
  /** For each wire field, the key that it has in the record. */
  readonly #keys: (string | undefined)[];
  readonly #interval: IntervalReader | undefined;
  readonly #labelIndexes: number[] = [];
  readonly #labelNames: string[] = [];

  constructor(
    definition: TabularDefinition,
    readonly divider: Divider,
    context: ValueContext,
    named: DataRecord,
  ) {
    const { type, fields } = divider;
    const columns = columnsOf(definition, type, fields);
    this.cells = fields.map(() => null);
    this.#readers = fields.map((field) => new FieldReader(field, context));
    this.#template = Object.fromEntries(
      columns.map(({ name, field }) => [name, name === RECORD_TYPE && !field ? type.type : null]),
    );
    this.#keys = fields.map((field) => columns.find((column) => column.field === field)?.name);
    if (definition.interval && context.zone && type.role === 'data') {
      this.#interval = new IntervalReader(definition.interval, context.zone, named);
      this.#labelNames = labelFields(definition.interval);
      this.#labelIndexes = this.#labelNames.map((label) => fields.findIndex(({ name }) => name === label));
    }
  }

  /** Decodes and checks a row. With `checkOnly` no record is made of it. */
  decode(row: Row, notes: Note[], checkOnly = false): DataRecord {
    const texts = this.divider.divide(row, notes);
    const { cells } = this;
    if (!texts) {
      cells.fill(null);
      return { ...this.#template };
    }
    const readers = this.#readers;
    for (let index = 0; index < readers.length; index++)
      cells[index] = readers[index]?.read(texts[index] ?? '', notes) ?? null;

    const labelled = notes.length === 0 || !notes.some((note) => this.#spoilsLabel(note));
    const span = labelled
      ? this.#interval?.read(
          this.#labelIndexes.map((index) => cells[index] ?? null),
          notes,
        )
      : undefined;
    if (checkOnly) return this.#template;

    const record = { ...this.#template };
    const keys = this.#keys;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (key !== undefined) record[key] = cells[index] ?? null;
    }
    if (span) {
      record.start = span.start;
      record.end = span.end;
    }
    return record;
  }

  #spoilsLabel({ effect, field }: Note): boolean {
    return effect === 'unreadable' && field !== undefined && this.#labelNames.includes(field);
  }
}
