import { gunzipSync, gzipSync } from 'node:zlib';
import type { Place } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';
import { quoteCell } from '../delimited/cells.js';
import { pastLimit } from '../intake/limits.js';
import { SheetNumbers } from '../values/sheet-numbers.js';
import { MERGED_CELL } from '../values/spreadsheet-errors.js';
import { attributeOf, type XmlElement } from '../xml/element.js';
import { type Book, damagedWorkbook, piecesOf, stringIn } from './book.js';
import { numberText } from './cell-text.js';
import { Covered, columnOf, type Merge, mergesIn } from './merges.js';

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;

/** Stands for a formula whose result the workbook does not hold. Readers refuse it like a spreadsheet's own errors. */
const NO_RESULT = '#NO-RESULT!';

function textOf(cell: XmlElement, book: Book): string {
  const child = (name: string): XmlElement | undefined => cell.children.find((other) => other.name === name);
  const type = attributeOf(cell, 't');
  const literal = child('v')?.text ?? '';
  if (book.uncalculated && child('f')) return NO_RESULT;
  if (type === 'inlineStr') return stringIn(cell);
  if (literal === '') return child('f') && !(type === 'str' && child('v')) ? NO_RESULT : '';
  switch (type) {
    case 's': {
      const text = book.strings[Number(literal)];
      if (text === undefined) throw damagedWorkbook('a cell refers to a text that it does not hold.');
      return text;
    }
    case 'b':
      return literal === '1' ? 'TRUE' : 'FALSE';
    case 'd':
      return literal.replace(/(T00:00:00)?(\.0+)?Z?$/, '');
    case 'str':
    case 'e':
      return literal;
    default:
      return numberText(literal, book.styles[Number(attributeOf(cell, 's') ?? 0)] ?? 'plain', book.dateSystem);
  }
}

/** The texts of a row's filled cells, by column. */
function cellsOf(row: XmlElement, book: Book, numbers: SheetNumbers): Map<number, string> {
  const cells = new Map<number, string>();
  let column = -1;
  for (const cell of row.children.filter(({ name }) => name === 'c')) {
    const reference = attributeOf(cell, 'r');
    const next = reference === undefined ? column + 1 : columnOf(reference);
    if (!(next > column && next < MOST_COLUMNS)) throw damagedWorkbook('its cells are out of order.');
    column = next;
    const text = textOf(cell, book).replace(/\r\n?/g, '\n');
    if (text !== '') cells.set(column, text);
    numbers.note(text, (attributeOf(cell, 't') ?? 'n') === 'n' ? 'number' : 'text');
  }
  return cells;
}

/** A row without values of its own is no record, whatever is merged over it. */
function lineOf(cells: Map<number, string>, covered: () => number[], limits: Limits): string {
  if (cells.size === 0) return '';
  for (const column of covered()) cells.set(column, MERGED_CELL);
  let line = '';
  let written = 0;
  for (const [column, text] of [...cells].sort(([one], [other]) => one - other)) {
    line += ','.repeat(column - written) + quoteCell(text, ',');
    written = column;
    if (line.length > limits.lineLength) throw pastLimit('lineLength', limits);
  }
  return line;
}

export interface Sheet {
  title: string;
  /** The sheet as comma-separated text. A row ends at its last cell that has a value. */
  text: Source;
  numbers: SheetNumbers;
  /** Turns a line of the text into the row of the sheet; they differ after a cell with a line break. */
  relocate(place: Place): Place;
}

/** Nothing when the sheet has no values. The text is kept packed, since parsing a sheet again would be slow. */
export async function readSheet(
  { title, part }: Book['sheets'][number],
  book: Book,
  name: string,
  limits: Limits,
  known: Merge[] = [],
): Promise<Sheet | undefined> {
  const covered = new Covered(known);
  const numbers = new SheetNumbers();
  let merges: Merge[] = [];
  const packed: Buffer[] = [];
  const extraLines: number[] = [];
  let rows = 0;
  let size = 0;
  let filled = false;
  for await (const pieces of piecesOf(part, 'worksheet/sheetData/row', limits)) {
    let text = '';
    for (const { element } of pieces) if (element.name === 'mergeCells') merges = mergesIn(element);
    for (const { element } of pieces.filter(({ role }) => role === 'record')) {
      const row = Number(attributeOf(element, 'r') ?? rows + 1);
      if (!(Number.isInteger(row) && row > rows && row <= MOST_ROWS))
        throw damagedWorkbook('its rows are out of order.');
      const line = lineOf(cellsOf(element, book, numbers), () => covered.columnsIn(row), limits);
      for (const _ of line.matchAll(/\n/g)) extraLines.push(row + extraLines.length + 1);
      text += `${'\n'.repeat(row - rows - 1)}${line}\n`;
      filled ||= line.trim() !== '';
      size += line.length;
      if (size > limits.workbookSize) throw pastLimit('workbookSize', limits);
      rows = row;
    }
    if (text !== '') packed.push(gzipSync(text, { level: 1 }));
  }
  if (!filled) return undefined;
  // A sheet lists its merged cells after its rows.
  if (merges.length > known.length) return readSheet({ title, part }, book, name, limits, merges);
  async function* open(): AsyncIterable<Buffer> {
    for (const piece of packed) yield gunzipSync(piece);
  }
  const relocate = (place: Place): Place => {
    const { line } = place;
    return line === undefined ? place : { ...place, line: line - extraLines.filter((extra) => extra <= line).length };
  };
  return { title, text: { name, open }, numbers, relocate };
}
