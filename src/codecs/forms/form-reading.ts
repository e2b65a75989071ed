import type { Encoding } from '../../formats/encodings.js';
import { type DataRecord, type Entry, isRecord, type Value } from '../../model/document.js';
import { quoted, Unreadable } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';
import type { Limits } from '../../model/limits.js';
import { FORMAT } from '../findings.js';
import type { SheetNumbers } from '../values/sheet-numbers.js';

/** A record, and where it stands in the user's file. */
export type Placed = Pick<Entry, 'number' | 'line' | 'values' | 'readable'>;

export interface FormContext {
  findings: Findings;
  limits: Limits;
  encoding?: Encoding | undefined;
  workbook?: SheetNumbers | undefined;
}

/** What a document says of itself. */
export interface FormHead {
  format?: string | undefined;
  name?: string | undefined;
  header: DataRecord;
}

/** A file in one of the common forms, not yet held to any format. */
export interface FormReading extends FormHead {
  /** Can be read any number of times. A `quiet` pass reports nothing. */
  records(quiet: boolean): AsyncIterable<Placed[]>;
}

export const HEAD_KEYS = ['format', 'name', 'header'];

export function reportUnknownKey(findings: Findings, key: string, line?: number): void {
  const message = `The format has no ${quoted(key)}: left out. If it is misspelt, correct it.`;
  findings.file(FORMAT.unknownField, message, line === undefined ? {} : { line });
}

export function headFrom({ format = null, name = null, header = null }: Record<string, Value>): FormHead {
  if ((format !== null && typeof format !== 'string') || (name !== null && typeof name !== 'string')) {
    throw new Unreadable(FORMAT.malformed, "A document's format and name must be text.");
  }
  if (header !== null && !isRecord(header)) {
    throw new Unreadable(FORMAT.malformed, "A document's header must hold named values.");
  }
  return { format: format || undefined, name: name || undefined, header: header ?? {} };
}

export function placed(value: Value, number: number, line: number): Placed {
  if (isRecord(value)) return { number, line, values: value, readable: true };
  throw new Unreadable(FORMAT.malformed, 'A record must hold named values.', { line, record: number });
}
