import type { RecordType, TabularField } from '../../formats/schema/tabular.js';
import type { DataRecord, Entry } from '../../model/document.js';
import { excerptOf, type Place } from '../../model/finding.js';
import type { Note } from '../values/notes.js';

/** One record's text, before anything is decoded. */
export interface Row {
  line: number;
  text: string;
  /** The file ends here without a line end. */
  unfinished?: boolean;
}

/** How the rows of one record type divide into its fields. */
export interface Divider {
  type: RecordType;
  /** The type's fields, and after them any that the file adds. */
  fields: TabularField[];
  /** The text of one field, for telling a row's type. */
  peek(row: Row, index: number): string;
  /** The text of each field in order, or nothing, with a note, when the row has the wrong shape. */
  divide(row: Row, notes: Note[]): string[] | undefined;
  /** Matches rows that `divide` would split without a note. A field with no `source` may hold any text. */
  pattern?(fields: { source: string | undefined; captured: boolean }[]): RegExp;
  /** Where a field stands in the row's text. */
  span(row: Row, index: number): [from: number, to: number] | undefined;
}

/** A file's records as rows: what delimited and fixed-width files have in common. */
export interface Table {
  dividers: Divider[];
  separator?: string;
  /** The rows that are neither empty nor titles. A `quiet` pass reports nothing. */
  rows(quiet: boolean): AsyncIterable<Row[]>;
}

export class RowEntry implements Entry {
  refused = false;
  loaded = false;

  constructor(
    readonly number: number,
    readonly values: DataRecord,
    readonly readable: boolean,
    private readonly row: Row,
    private readonly divider: Divider | undefined,
  ) {}

  get line(): number {
    return this.row.line;
  }

  get text(): string {
    return this.row.text;
  }

  locate(field?: string): Place {
    const { line, text } = this.row;
    const index = this.divider?.fields.findIndex(({ name }) => name === field) ?? -1;
    const span = index < 0 ? undefined : this.divider?.span(this.row, index);
    if (field === undefined) return { line, excerpt: excerptOf(text) };
    if (!span) return { line, field, excerpt: excerptOf(text) };
    const [from, to] = span;
    const value = this.divider?.peek(this.row, index) ?? '';
    return { line, column: from + 1, length: to - from, field, value, excerpt: excerptOf(text, from, to) };
  }
}
