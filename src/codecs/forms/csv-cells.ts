import type { Value } from '../../model/document.js';
import { quoted } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Column } from '../codec.js';
import { unguarded } from '../delimited/cells.js';
import { FORMAT, INTAKE } from '../findings.js';
import type { ValueContext } from '../values/context.js';
import { FieldReader } from '../values/field-reader.js';
import type { Note } from '../values/notes.js';
import { ROUNDED_BY_SPREADSHEET, SCIENTIFIC } from '../values/numbers.js';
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

/** Text is left exactly as it is. Ours has a guard if it looks like scientific notation, so without one it was rounded. */
function textReaderOf(name: string): CellReader {
  return (cell, notes) => {
    if (!SCIENTIFIC.test(cell)) return cell === '' ? null : unguarded(cell);
    const { kind, message } = ROUNDED_BY_SPREADSHEET;
    return unreadable({ kind, message: `${name} ${quoted(cell)} ${message}`, field: name }, notes);
  };
}

function valueReaderOf({ name, type, field }: Column, context: CellContext): CellReader {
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

/** Reads a column's cells, in any spelling that a spreadsheet may have given them. */
export function cellReaderOf(column: Column, context: CellContext): CellReader {
  if (['text', 'digits', 'code'].includes(column.type)) return textReaderOf(column.name);
  const read = valueReaderOf(column, context);
  return (cell, notes) => read(unguarded(cell), notes);
}
