import type { DelimitedDefinition, RecordType, TabularField } from '../../formats/schema/tabular.js';
import { INTAKE } from '../findings.js';
import type { Divider, Row } from '../tabular/rows.js';
import { isTyped } from '../tabular/shape.js';
import type { Note } from '../values/notes.js';
import { isBlank } from './cells.js';
import { CUT_OFF, fieldCountNote, type Splitter } from './splitter.js';

const UNCLOSED = 'The separator that closes the last field is missing; the record was read without it.';
const PADDED = 'Empty fields after the last were skipped.';

/** The start of such a value is a value too, so nothing would show that the rest is lost. */
function isOpenEnded(field: TabularField | undefined): boolean {
  if (!field || field.constant !== undefined || field.length !== undefined) return false;
  return ['decimal', 'integer', 'text', 'digits'].includes(field.type);
}

export function dividerByPosition(definition: DelimitedDefinition, type: RecordType, splitter: Splitter): Divider {
  const { fields } = type;
  const closing = Boolean(definition.closingSeparator);
  const typed = isTyped(definition);
  const least = fields.findLastIndex((field) => !field.optional) + 1;
  const expected = fields.length + Number(closing);

  /** What is to be said of a row that is not exactly as the format writes it. */
  const departure = (row: Row, cells: string[]): Note | undefined => {
    const endsBlank = isBlank(cells.at(-1) ?? '');
    const closed = closing && endsBlank && (cells.length > least || Boolean(fields[cells.length - 1]?.required));
    const count = cells.length - Number(closed);
    if (count < least) return fieldCountNote(row, count, least);
    if (!cells.slice(fields.length).every(isBlank)) return fieldCountNote(row, count, fields.length);
    if (count > fields.length) return { kind: INTAKE.padding, message: PADDED, effect: 'mended' };
    if (!closing || closed) return undefined;
    if (row.unfinished && splitter.sawClosing && (endsBlank || isOpenEnded(fields[count - 1]))) return CUT_OFF;
    return { kind: INTAKE.closingSeparator, message: UNCLOSED, effect: 'mended' };
  };

  return {
    type,
    fields,
    peek: (row, index) => (splitter.cells(row, expected)[index] ?? '').trim(),
    span: (row, index) => splitter.spans(row, expected)[index],
    pattern(parts) {
      const separator = `\\u${splitter.separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
      const anyText = `[^${separator}"]*`;
      const cells = parts.map(({ source = anyText, captured }) => (captured ? `(${source})` : source));
      return new RegExp(`^${cells.join(separator)}${closing ? separator : ''}$`);
    },
    divide(row, notes) {
      const cells = splitter.checkedCells(row, expected, notes);
      if (!cells) return undefined;
      if (cells.length === expected && (!closing || cells[expected - 1] === '')) return cells;
      const note = departure(row, cells);
      if (note?.kind === INTAKE.closingSeparator) splitter.sawClosing = false;
      if (note && !(typed && note.effect === 'mended')) notes.push({ ...note });
      return note?.effect === 'unreadable' ? undefined : cells;
    },
  };
}
