import { gunzipSync, gzipSync } from 'node:zlib';
import type { Place } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';
import { quoteCell } from '../delimited/cells.js';
import { pastLimit } from '../intake/limits.js';
import { attributeOf, type XmlElement } from '../xml/element.js';
import { type Book, damagedWorkbook, piecesOf, stringIn } from './book.js';
import { numberText } from './cell-text.js';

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

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((column, letter) => column * 26 + Number.parseInt(letter, 36) - 9, 0) - 1;
}

function lineOf(row: XmlElement, book: Book, limits: Limits): string {
  let line = '';
  let written = 0;
  let column = -1;
  for (const cell of row.children.filter(({ name }) => name === 'c')) {
    const reference = attributeOf(cell, 'r');
    const next = reference === undefined ? column + 1 : columnOf(reference);
    if (!(next > column && next < MOST_COLUMNS)) throw damagedWorkbook('its cells are out of order.');
    column = next;
    const text = textOf(cell, book).replace(/\r\n?/g, '\n');
    if (text === '') continue;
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
  /** Turns a line of the text into the row of the sheet; they differ after a cell with a line break. */
  relocate(place: Place): Place;
}

/** Nothing when the sheet has no values. The text is kept packed, since parsing a sheet again would be slow. */
export async function readSheet(
  { title, part }: Book['sheets'][number],
  book: Book,
  name: string,
  limits: Limits,
): Promise<Sheet | undefined> {
  const packed: Buffer[] = [];
  const extraLines: number[] = [];
  let rows = 0;
  let size = 0;
  let filled = false;
  for await (const pieces of piecesOf(part, 'worksheet/sheetData/row', limits)) {
    let text = '';
    for (const { element } of pieces.filter(({ role }) => role === 'record')) {
      const row = Number(attributeOf(element, 'r') ?? rows + 1);
      if (!(Number.isInteger(row) && row > rows && row <= MOST_ROWS))
        throw damagedWorkbook('its rows are out of order.');
      const line = lineOf(element, book, limits);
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
  async function* open(): AsyncIterable<Buffer> {
    for (const piece of packed) yield gunzipSync(piece);
  }
  const relocate = (place: Place): Place => {
    const { line } = place;
    return line === undefined ? place : { ...place, line: line - extraLines.filter((extra) => extra <= line).length };
  };
  return { title, text: { name, open }, relocate };
}
