import { SCIENTIFIC } from '../values/numbers.js';

export type CellSpan = [from: number, to: number];

export function isBlank(text: string): boolean {
  return text.trim() === '';
}

function afterSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ') at += 1;
  return at;
}

/**
 * Where the quoted cell that starts at `from` ends. It is `plain` without an opening quotation mark, `open` without
 * a closing one, and `stray` when neither a separator nor the line's end follows that.
 */
function quotedEnd(text: string, from: number, separator: string): number | 'plain' | 'open' | 'stray' {
  const opening = afterSpaces(text, from);
  if (text[opening] !== '"') return 'plain';
  let closing = text.indexOf('"', opening + 1);
  while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
  if (closing < 0) return 'open';
  const end = afterSpaces(text, closing + 1);
  return end === text.length || text[end] === separator ? end : 'stray';
}

/** Whether a line ends inside a quoted cell, or has one that is not properly closed. */
export function quoteState(text: string, separator: string): 'closed' | 'open' | 'stray' {
  for (let from = 0; from <= text.length; ) {
    const end = quotedEnd(text, from, separator);
    if (end === 'open' || end === 'stray') return end;
    from = (end === 'plain' ? text.indexOf(separator, from) : end) + 1 || text.length + 1;
  }
  return 'closed';
}

export function cellSpans(text: string, separator: string, quoting: boolean): CellSpan[] {
  const spans: CellSpan[] = [];
  for (let from = 0; from <= text.length; ) {
    const end = quoting ? quotedEnd(text, from, separator) : 'plain';
    const found = typeof end === 'number' ? end : text.indexOf(separator, from);
    const to = found < 0 ? text.length : found;
    spans.push([from, to]);
    from = to + 1;
  }
  return spans;
}

function isQuoted(cell: string): boolean {
  return /^ *"(?:[^"]|"")*" *$/.test(cell);
}

function unquoted(cell: string): string {
  return isQuoted(cell) ? cell.trim().slice(1, -1).replaceAll('""', '"') : cell;
}

/** Splits a line whose cells may be in quotes. */
export function quotedCells(text: string, separator: string): string[] {
  return cellSpans(text, separator, true).map((span) => unquoted(text.slice(...span)));
}

/**
 * Whether a line of a format without quoting was saved by a program that quotes. One text in quotation marks,
 * which would need none, is taken as the text that it is.
 */
export function wasQuoted(text: string, separator: string, expectedCells: number): boolean {
  const quoted = cellSpans(text, separator, true)
    .map((span) => text.slice(...span))
    .filter(isQuoted);
  if (quoted.some((cell) => cell.includes(separator))) return text.split(separator).length !== expectedCells;
  const telling = (cell: string): boolean => unquoted(cell).includes('"') || /^[\d.,:/ -]*$/.test(unquoted(cell));
  return quoted.length > 1 || quoted.some(telling) || (quoted.length === 1 && text.startsWith('"'));
}

export function quoteCell(text: string, separator: string): string {
  return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Keeps text as text that a spreadsheet would run as a formula, or take for a rounded number. `unguarded` gives it back. */
export function guarded(text: string): string {
  const formula = /^'*\s*[=+\-@]|^'*[\t\r]/.test(text) && !/^-\d+(\.\d+)?$/.test(text);
  return formula || (text.includes('+') && SCIENTIFIC.test(text.replace(/^'+/, ''))) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text.startsWith("'") && guarded(text.slice(1)) === text ? text.slice(1) : text;
}
