import { type DataRecord, isRecord } from './document.js';

// Typed access to a record's fields. The codec has already checked each value against its definition,
// so a mismatch here means that a definition and the rules that take its records disagree.

function mismatch(field: string, expected: string): never {
  throw new TypeError(`The rules need "${field}" as ${expected}; check the format's definition.`);
}

export function optionalText(record: DataRecord, field: string): string | null {
  const value = record[field] ?? null;
  if (value === null || typeof value === 'string') return value;
  return typeof value === 'number' ? String(value) : mismatch(field, 'text');
}

export function text(record: DataRecord, field: string): string {
  return optionalText(record, field) ?? mismatch(field, 'a required value');
}

export function optionalInteger(record: DataRecord, field: string): number | null {
  const value = record[field] ?? null;
  return value === null || typeof value === 'number' ? value : mismatch(field, 'an integer');
}

export function integer(record: DataRecord, field: string): number {
  return optionalInteger(record, field) ?? mismatch(field, 'a required integer');
}

/** An absent yes-or-no value counts as no. */
export function flag(record: DataRecord, field: string): boolean {
  const value = record[field] ?? false;
  return typeof value === 'boolean' ? value : mismatch(field, 'yes or no');
}

export function children(record: DataRecord, field: string): DataRecord[] {
  const value = record[field] ?? [];
  return Array.isArray(value) && value.every(isRecord) ? value : mismatch(field, 'a list of records');
}
