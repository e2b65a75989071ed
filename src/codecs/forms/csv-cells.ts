import type { Value } from '../../model/document.js';
import { quoted } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Column } from '../codec.js';
import { FORMAT, INTAKE } from '../findings.js';
import type { ValueContext } from '../values/context.js';
import { FieldReader } from '../values/field-reader.js';
import type { Note } from '../values/notes.js';
import { parseJson } from './json-scanner.js';

export type CellReader = (text: string, notes: Note[]) => Value;

interface CellContext extends ValueContext {
  limits: Limits;
  /** The format's own files are delimited too, so this could be one of them with titles put above it. */
  delimited: boolean;
}

function unreadable(note: Omit<Note, 'effect'>, notes: Note[]): null {
  notes.push({ ...note, effect: 'unreadable' });
  return null;
}

/** Reads a column's cells, in any spelling that a spreadsheet may have given them. Text is left exactly as it is. */
export function cellReaderOf({ name, type, field }: Column, context: CellContext): CellReader {
  if (type === 'text' || type === 'digits' || type === 'code') return (text) => (text === '' ? null : text);
  if (type === 'list' || type === 'json') {
    return (text, notes) => {
      const value = text.trim() === '' ? null : parseJson(text, context.limits);
      const message = `${name} ${quoted(text)} must be written as JSON.`;
      return value === undefined ? unreadable({ kind: FORMAT.malformed, message, field: name }, notes) : value;
    };
  }
  const reader = new FieldReader({ name, type, yes: field?.yes, no: field?.no }, context);
  if (!field?.impliedDecimals || !context.delimited) return (text, notes) => reader.read(text, notes);
  return (text, notes) => {
    if (!/^\s*-?0*[1-9]\d*\s*$/.test(text)) return reader.read(text, notes);
    const message = `${name} ${quoted(text)} is ambiguous: in the format's own files its last digits are decimals. Write a decimal point.`;
    return unreadable({ kind: INTAKE.ambiguousNumber, message, field: name }, notes);
  };
}
