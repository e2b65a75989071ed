import type { TabularDefinition } from '../../formats/schema/tabular.js';
import type { DataRecord, Value } from '../../model/document.js';
import type { ValueContext } from '../values/context.js';
import { FieldReader } from '../values/field-reader.js';
import type { Note } from '../values/notes.js';
import { IntervalReader } from './interval.js';
import { type RowPlan, rowPlanOf } from './row-plan.js';
import type { Divider, Row } from './rows.js';

/** Turns the rows of one record type into records. */
export class RowDecoder {
  /** The value of each wire field in the row last decoded. */
  readonly cells: Value[];
  readonly #readers: FieldReader[];
  readonly #plan: RowPlan;
  readonly #interval: IntervalReader | undefined;

  /** With `checkOnly` rows are checked, but no records are made of them. */
  constructor(
    definition: TabularDefinition,
    readonly divider: Divider,
    context: ValueContext,
    named: DataRecord,
    private readonly checkOnly = false,
  ) {
    this.cells = divider.fields.map(() => null);
    this.#readers = divider.fields.map((field) => new FieldReader(field, context));
    this.#plan = rowPlanOf(definition, divider, context, checkOnly);
    const { labels } = this.#plan;
    if (labels && definition.interval && context.zone)
      this.#interval = new IntervalReader(definition.interval, context.zone, named, labels.indexes);
  }

  decode(row: Row, notes: Note[]): DataRecord {
    const { cells } = this;
    if (!this.#readOrdinary(row, notes) && !this.#readAny(row, notes)) {
      cells.fill(null);
      return { ...this.#plan.template };
    }
    const labelled = notes.length === 0 || !notes.some((note) => this.#spoilsLabel(note));
    const span = labelled ? this.#interval?.read(cells, notes) : undefined;
    return this.checkOnly ? this.#plan.template : this.#plan.make(cells, span);
  }

  #readOrdinary(row: Row, notes: Note[]): boolean {
    const match = this.#plan.shortcut?.exec(row.text);
    if (!match) return false;
    let group = 1;
    for (const { index, clean } of this.#plan.captures) {
      const text = match[group++] ?? '';
      this.cells[index] = clean ? clean.read(text) : (this.#readers[index]?.read(text, notes) ?? null);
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
    return effect === 'unreadable' && field !== undefined && Boolean(this.#plan.labels?.names.includes(field));
  }
}
