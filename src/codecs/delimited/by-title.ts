import type { DelimitedDefinition, RecordType, TabularField } from '../../formats/schema/tabular.js';
import { excerptOf, type Place, quoted, Unreadable } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';
import { FORMAT, INTAKE } from '../findings.js';
import type { Divider } from '../tabular/rows.js';
import type { Note } from '../values/notes.js';
import { cellSpans, isBlank, quotedCells, unguarded } from './cells.js';
import { fieldCountNote, type Splitter } from './splitter.js';
import { findTitles, missingFields, plainTitle, type Titles } from './titles.js';

function placeOf({ line, text }: Titles): Place {
  return { line, excerpt: excerptOf(text) };
}

function checkRepeats(definition: DelimitedDefinition, found: Titles): void {
  const seen = new Set<TabularField | string>();
  for (const [index, title] of found.titles.entries()) {
    const column = found.fields[index] ?? (definition.otherColumns === 'ignore' ? '' : plainTitle(title));
    if (column !== '' && seen.has(column)) {
      throw new Unreadable(
        FORMAT.repeatedColumn,
        `Two columns hold ${quoted(title)}. Remove one of them.`,
        placeOf(found),
      );
    }
    seen.add(column);
  }
}

/** In a table whose other columns are amounts, the titles of those that hold words and no amount, such as an address. */
function wordColumns({ otherColumns }: DelimitedDefinition, found: Titles, lines: string[]): string[] {
  if (otherColumns !== 'decimal') return [];
  const rows = lines.slice(found.line).map((text) => quotedCells(text, found.separator));
  return found.titles.filter((title, index) => {
    const cells = rows.map((row) => row[index] ?? '').filter((cell) => !isBlank(cell));
    const holdsWords = cells.some((cell) => /\p{L}{4}/u.test(cell)) && !cells.some((cell) => /^\P{L}+$/u.test(cell));
    return title !== '' && !found.fields[index] && holdsWords;
  });
}

/** Finds and checks the row of titles among a file's first `lines`. */
export function readTitles(definition: DelimitedDefinition, lines: string[], findings: Findings): Titles {
  if (lines.every(isBlank)) throw new Unreadable(INTAKE.empty, 'The file is empty: it has not even a header row.');
  const found = findTitles(definition, lines);
  const missing = missingFields(definition, found).map((field) => field.column ?? field.name);
  if (!found || missing.length > 0) {
    const what = found ? `The header row lacks ${missing.join(', ')}` : 'No line names the columns';
    const message = `${what}. \`gridpost formats ${definition.id}\` shows the titles to put above the data.`;
    throw new Unreadable(FORMAT.missingColumn, message, found ? placeOf(found) : { line: 1 });
  }
  checkRepeats(definition, found);
  const others = found.titles.filter((title, index) => title !== '' && !found.fields[index]);
  const unknown = definition.otherColumns === 'ignore' ? others : wordColumns(definition, found, lines);
  if (unknown.length > 0) {
    const message = `The format has no column ${unknown.map(quoted).join(', ')}: left out. If it is misspelt, correct it.`;
    findings.file(FORMAT.unknownField, message, placeOf(found));
  }
  const isFilled = (text: string): boolean =>
    quotedCells(text, found.separator).filter((cell) => !isBlank(cell)).length > Math.max(1, found.matched / 2);
  const above = lines.slice(0, found.line - 1).findIndex(isFilled);
  if (above >= 0) {
    const message = 'This line stands above the header row and was not read. If it is data, move it below.';
    findings.file(INTAKE.linesSkipped, message, { line: above + 1, excerpt: excerptOf(lines[above] ?? '') });
  }
  return found;
}

/** How many cells a row may have: more than the titles only where a program has padded every row alike. */
function widthOf(found: Titles, lines: string[]): number {
  const counts = lines
    .slice(found.line)
    .filter((text) => !isBlank(text.replaceAll(found.separator, '')))
    .map((text) => cellSpans(text, found.separator, true).length);
  return Math.max(found.titles.length, counts.length > 0 ? Math.min(...counts) : 0);
}

/** Whether two cells could be the halves of one value, cut at a comma that was not in quotes. */
function couldBeHalves({ type }: TabularField, left: string, right: string): boolean {
  if (type === 'text') return /^\S/.test(left) && /^ \S/.test(right);
  const thousands = /^\D*\d{1,3}$/.test(left) && /^\d{3}(?!\d)/.test(right);
  if (type === 'decimal') return thousands || (/\d$/.test(left) && /^\d{1,3}(?![\d.:/-])/.test(right));
  return type === 'integer' && thousands;
}

function shortRow(found: number, expected: number): Note {
  const message = `The row has ${found} of ${expected} fields; the last were read as empty. If one is missing before them, add it.`;
  return { kind: INTAKE.shortRow, message, effect: 'check' };
}

/** Where every column counts, a value without a title cannot be left out. */
function untitledValue(position: number, open: boolean): Note {
  const message = `Column ${position + 1} has a value but no title${open ? '' : ': left out'}. Give it a title, or remove it.`;
  return open
    ? { kind: FORMAT.missingColumn, message, effect: 'unreadable' }
    : { kind: INTAKE.untitledColumn, message, effect: 'mended' };
}

const TOTALS_ROW: Note = {
  kind: INTAKE.totalsRow,
  message: 'This looks like a row of totals, which is no record. Delete it.',
  effect: 'check',
};

/** A spreadsheet's last row: the word, and beside it nothing but sums. */
function isTotalsRow(cells: string[]): boolean {
  return (
    /^\s*(grand |sub-?)?total(s|es)?:?\s*$/i.test(cells[0] ?? '') && !cells.slice(1).some((cell) => /\p{L}/u.test(cell))
  );
}

export function dividerByTitle(
  definition: DelimitedDefinition,
  type: RecordType,
  splitter: Splitter,
  { found, lines }: { found: Titles; lines: string[] },
): Divider {
  const { otherColumns } = definition;
  const unread = ['', ...wordColumns(definition, found, lines)];
  const columns = found.titles.map((title, index): TabularField | undefined => {
    const other = otherColumns === 'ignore' || unread.includes(title) ? undefined : { name: title, type: otherColumns };
    return found.fields[index] ?? other;
  });
  const fields = [...new Set([...type.fields, ...columns.filter((field) => field !== undefined)])];
  const positions = fields.map((field) => columns.indexOf(field));
  const titled = found.titles.findLastIndex((title) => title !== '') + 1;
  const untitled = found.titles.slice(0, titled).flatMap((title, position) => (title === '' ? [position] : []));
  const least = columns.findLastIndex((field) => field?.required) + 1;
  const width = widthOf(found, lines);
  // An empty cell too many may be padding, or the last column's own, pushed out by a comma in a value.
  const mayShift = found.separator === ',' && !columns[titled - 1]?.required;
  const isShifted = (cells: string[]): boolean =>
    mayShift && columns.some((field, at) => field && couldBeHalves(field, cells[at] ?? '', cells[at + 1] ?? ''));
  const isPadded = (cells: string[]): boolean =>
    cells.length <= width &&
    cells.slice(titled).every(isBlank) &&
    !(cells.length > found.titles.length && isShifted(cells));
  const pick = (cells: string[], index: number): string => {
    const position = positions[index] ?? -1;
    return position < 0 ? (fields[index]?.constant ?? '') : unguarded(cells[position] ?? '');
  };

  return {
    type,
    fields,
    peek: (row, index) => pick(splitter.cells(row, titled), index).trim(),
    span: (row, index) => splitter.spans(row, titled)[positions[index] ?? -1],
    divide(row, notes) {
      const cells = splitter.checkedCells(row, titled, notes);
      if (!cells) return undefined;
      const short = cells.length < (row.unfinished ? titled : least);
      const long = cells.length > titled && !isPadded(cells);
      if (short || long) {
        notes.push(fieldCountNote(row, cells.length, titled));
        return undefined;
      }
      if (isTotalsRow(cells)) notes.push({ ...TOTALS_ROW });
      if (cells.length < titled) notes.push(shortRow(cells.length, titled));
      const stray = untitled.find((position) => !isBlank(cells[position] ?? ''));
      if (stray !== undefined) notes.push(untitledValue(stray, otherColumns !== 'ignore'));
      return fields.map((_, index) => pick(cells, index));
    },
  };
}
