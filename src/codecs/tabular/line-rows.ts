import type { TabularDefinition } from '../../formats/schema/tabular.js';
import type { Source } from '../../model/source.js';
import type { ReadContext } from '../codec.js';
import { INTAKE } from '../findings.js';
import { linesOf } from '../intake/lines.js';
import type { TextOptions } from '../intake/text-options.js';
import { textOptions } from '../intake/text-options.js';
import type { Row } from './rows.js';
import { isTyped } from './shape.js';

export function tableText(definition: TabularDefinition, context: ReadContext, quiet: boolean): TextOptions {
  return textOptions(context, definition.encoding, isTyped(definition), quiet);
}

const QUOTATION_MARK = 0x22;

/** Drops the rows that hold nothing but spaces, separators and empty quotes. */
export function withoutEmptyRows(rows: Row[], separator: string, options: TextOptions): Row[] {
  const isEmpty = ({ text }: Row): boolean => {
    if (text.charCodeAt(0) > QUOTATION_MARK && text.charCodeAt(0) < 0x7f && text[0] !== separator) return false;
    for (const character of text)
      if (character !== separator && character !== '"' && character.trim() !== '') return false;
    return true;
  };
  const empty = rows.find(isEmpty);
  if (!empty) return rows;
  options.mended(INTAKE.emptyRows, `Empty rows were skipped, the first on line ${empty.line}.`);
  return rows.filter((row) => !isEmpty(row));
}

/** The rows of a layout in which each line is one record. */
export async function* lineRows(source: Source, options: TextOptions, lineEnd?: 'lf' | 'crlf'): AsyncIterable<Row[]> {
  for await (const { first, texts, unfinished } of linesOf(source, options, lineEnd)) {
    const rows = texts.map((text, index): Row => ({ line: first + index, text }));
    if (unfinished && rows[0]) rows[0].unfinished = true;
    yield rows;
  }
}
