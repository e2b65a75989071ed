import type { TabularDefinition } from '../../formats/schema/tabular.js';
import type { DataRecord, Value } from '../../model/document.js';
import { type CleanPattern, cleanPatternOf } from '../values/clean-pattern.js';
import type { ValueContext } from '../values/context.js';
import { FieldReader } from '../values/field-reader.js';
import type { Note } from '../values/notes.js';
import { IntervalReader, labelFields } from './interval.js';
import { type RecordMaker, recordMaker } from './record-maker.js';
import type { Divider, Row } from './rows.js';
import { columnsOf, RECORD_TYPE } from './shape.js';

/** A field whose text the shortcut captures. */
interface Capture {
  index: number;
  reader: FieldReader;
  clean: CleanPattern | undefined;
}

/** Turns the rows of one record type into records. */
export class RowDecoder {
  /** The value of each wire field in the row last decoded. */
  readonly cells: Value[];
  readonly #readers: FieldReader[];
  readonly #template: DataRecord;
  readonly #make: RecordMaker;
  readonly #interval: IntervalReader | undefined;
  readonly #labelNames: string[] = [];
  /** Divides an ordinary row and checks its numbers in one step, making no text of a value that nobody wants. */
  readonly #shortcut: RegExp | undefined;
  readonly #captures: Capture[];

  /** With `checkOnly` rows are checked, but no records are made of them. */
  constructor(
    definition: TabularDefinition,
    readonly divider: Divider,
    context: ValueContext,
    named: DataRecord,
    private readonly checkOnly = false,
  ) {
    const { type, fields } = divider;
    const columns = columnsOf(definition, type, fields);
    this.cells = fields.map(() => null);
    this.#readers = fields.map((field) => new FieldReader(field, context));
    this.#template = Object.fromEntries(
      columns.map(({ name, field }) => [name, name === RECORD_TYPE && !field ? type.type : null]),
    );
    if (definition.interval && context.zone && type.role === 'data') {
      this.#labelNames = labelFields(definition.interval);
      const indexes = this.#labelNames.map((label) => fields.findIndex(({ name }) => name === label));
      this.#interval = new IntervalReader(definition.interval, context.zone, named, indexes);
    }
    const keys = fields.map((field) => columns.find((column) => column.field === field)?.name);
    this.#make = recordMaker(this.#template, keys, this.#interval !== undefined);
    const parts = this.#readers.map((reader, index) => {
      const { name, constant } = reader.field;
      const clean = cleanPatternOf(reader.field, context);
      const captured = !clean || this.#labelNames.includes(name) || (!checkOnly && constant === undefined);
      return { index, reader, clean, captured };
    });
    this.#captures = parts.filter(({ captured }) => captured);
    this.#shortcut = divider.pattern?.(parts.map(({ clean, captured }) => ({ source: clean?.source, captured })));
  }

  decode(row: Row, notes: Note[]): DataRecord {
    const { cells } = this;
    if (!this.#readOrdinary(row, notes) && !this.#readAny(row, notes)) {
      cells.fill(null);
      return { ...this.#template };
    }
    const labelled = notes.length === 0 || !notes.some((note) => this.#spoilsLabel(note));
    const span = labelled ? this.#interval?.read(cells, notes) : undefined;
    return this.checkOnly ? this.#template : this.#make(cells, span);
  }

  #readOrdinary(row: Row, notes: Note[]): boolean {
    const match = this.#shortcut?.exec(row.text);
    if (!match) return false;
    let group = 1;
    for (const { index, reader, clean } of this.#captures) {
      const text = match[group++] ?? '';
      this.cells[index] = clean ? clean.read(text) : reader.read(text, notes);
    }
    return true;
  }

  #readAny(row: Row, notes: Note[]): boolean {
    const texts = this.divider.divide(row, notes);
    if (!texts) return false;
    let index = 0;
    for (const reader of this.#readers) {
      this.cells[index] = reader.read(texts[index] ?? '', notes);
      index += 1;
    }
    return true;
  }

  #spoilsLabel({ effect, field }: Note): boolean {
    return effect === 'unreadable' && field !== undefined && this.#labelNames.includes(field);
  }
}
