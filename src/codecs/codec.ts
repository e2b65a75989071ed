import type { Encoding } from '../formats/encodings.js';
import type { FieldType, ValueField } from '../formats/schema/field.js';
import type { DataRecord, DocumentStream, Entry } from '../model/document.js';
import type { Findings } from '../model/findings.js';
import type { Limits } from '../model/limits.js';
import type { Source } from '../model/source.js';
import type { SheetNumbers } from './values/sheet-numbers.js';

/** One value of a record, as users see it. */
export interface Column {
  name: string;
  label?: string | undefined;
  /** A `list` holds records with `columns` of their own; `json` is any nested value. */
  type: FieldType | 'list' | 'json';
  required?: boolean | undefined;
  columns?: Column[];
  /** The field that it is read from, when there is just one. */
  field?: ValueField;
}

/** What a format's documents hold. */
export interface Shape {
  /** The header values that are written in the file; those in its name are not among them. */
  header: Column[];
  record: Column[];
  /** Records may have further values, named by the file. */
  open?: boolean;
}

export interface ReadContext {
  findings: Findings;
  limits: Limits;
  /** The values in the file's name. */
  named: DataRecord;
  /** The user's word on the encoding, which overrides detection. */
  encoding?: Encoding | undefined;
  /** The source is a sheet, as comma-separated text: its rows may stop short. */
  workbook?: SheetNumbers | undefined;
  /** We wrote the source from a document in another form, which may leave out what the gateway fills in. */
  drafted?: boolean | undefined;
  /** Only the findings are wanted: the codec may leave each entry's `values` empty. */
  checkOnly?: boolean | undefined;
}

export interface Reading {
  header: DataRecord;
  /** Every record, refused ones too, numbered from 1 without gaps. Read once; may throw `Unreadable`. */
  batches: AsyncIterable<Entry[]>;
}

/** A definition, compiled. */
export interface Codec {
  shape: Shape;
  read(source: Source, context: ReadContext): Promise<Reading>;
  /** Values may come as text in place of their own type. One that cannot be written is a finding on the file. */
  write(document: DocumentStream, findings: Findings): AsyncIterable<Buffer>;
}

export function columnOf(field: ValueField): Column {
  return { name: field.name, label: field.label, type: field.type, required: field.required, field };
}

/** Constants and fillers are on the wire only. */
export function carriesValue(field: ValueField): boolean {
  return field.constant === undefined && field.type !== 'filler';
}
