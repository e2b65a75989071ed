import type { Place } from './finding.js';

/** Decimals, identifiers, dates and instants are strings; counts are numbers; an absent value is null. */
export type Value = string | number | boolean | null | Value[] | DataRecord;

export interface DataRecord {
  [field: string]: Value;
}

/** The content of a file, apart from how it was saved. */
export interface Document {
  format: string;
  name: string;
  header: DataRecord;
  records: DataRecord[];
}

/** A document whose records come in batches, so that it need not fit in memory. */
export interface DocumentStream extends Omit<Document, 'records'> {
  batches: AsyncIterable<DataRecord[]> | Iterable<DataRecord[]>;
}

/** A record as it stands in a file. */
export interface Entry {
  /** Its position among the file's records, from 1. */
  readonly number: number;
  readonly line: number;
  /** The record as it was written. */
  readonly text: string;
  readonly values: DataRecord;
  /** What makes it the same record in a corrected file, where that is not just its `values`. */
  readonly identity?: Value;
  /** False when a value could not be decoded: `values` is then incomplete. */
  readonly readable: boolean;
  refused: boolean;
  /** An earlier attempt at this file has already applied it. */
  loaded: boolean;
  /** Where the record is, or one of its fields. */
  locate(field?: string): Place;
}

export function isRecord(value: unknown): value is DataRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
