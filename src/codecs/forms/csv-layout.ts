import type { Definition } from '../../formats/schema/definition.js';
import type { Column, Shape } from '../codec.js';
import { isBlank, quotedCells, unguarded } from '../delimited/cells.js';
import { plainTitle, SEPARATORS } from '../delimited/titles.js';

/** The level of the header's columns. Records are level 0, and each list on the way to `rows` is one deeper. */
export const HEADER = -1;

export interface CsvColumn {
  title: string;
  level: number;
  /** Absent for the column that numbers its level's records, so that their rows can be put together again. */
  column?: Column;
}

export interface CsvLayout {
  columns: CsvColumn[];
  /** The first column of values under each title, written as `plainTitle` would. */
  byPlainTitle: Map<string, CsvColumn>;
  /** The names of the lists that are spread over rows, from the outermost. */
  lists: string[];
}

function pathTo(name: string | undefined, columns: Column[]): Column[] {
  for (const column of columns.filter(({ type }) => type === 'list')) {
    const deeper = pathTo(name, column.columns ?? []);
    if (column.name === name || deeper.length > 0) return [column, ...deeper];
  }
  return [];
}

export function csvLayoutOf(definition: Definition, shape: Shape): CsvLayout {
  const lists = pathTo(definition.rows, shape.record);
  const columns: CsvColumn[] = shape.header.map((column) => ({
    title: `header.${column.name}`,
    level: HEADER,
    column,
  }));
  for (const [level, { name, columns: own = [] }] of [{ name: 'record', columns: shape.record }, ...lists].entries()) {
    if (lists.length > 0) columns.push({ title: `${name}#`, level });
    for (const column of own.filter((other) => other !== lists[level])) {
      const taken = columns.some(({ title }) => title === column.name);
      columns.push({ title: taken ? `${name}.${column.name}` : column.name, level, column });
    }
  }
  const ofValues = columns.filter(({ column }) => column).reverse();
  const byPlainTitle = new Map(ofValues.map((column) => [column.title.replace(/[._]/g, '').toLowerCase(), column]));
  return { columns, byPlainTitle, lists: lists.map(({ name }) => name) };
}

/** A file's row of titles, with the column under each. */
export interface CsvTitles {
  line: number;
  separator: string;
  titles: string[];
  columns: (CsvColumn | undefined)[];
  matched: number;
  /** The first line above it that is not blank. */
  heading?: number | undefined;
}

function columnTitled(title: string, { columns, byPlainTitle }: CsvLayout): CsvColumn | undefined {
  const exact = columns.find((column) => column.title === title);
  if (exact) return exact;
  // The parts of the file's name are no columns of ours, but a back office may give them.
  const name = /^header\.(\w+)$/.exec(title)?.[1];
  const alike = byPlainTitle.get(plainTitle(title));
  return alike ?? (name === undefined ? undefined : { title, level: HEADER, column: { name, type: 'text' } });
}

/** A number or a time, as most cells of a row of data are. */
const NO_TITLE = /^[\d\s.,:/-]*$/;

function titlesOn(text: string, line: number, layout: CsvLayout): CsvTitles | undefined {
  for (const separator of SEPARATORS.filter((mark) => layout.columns.length === 1 || text.includes(mark))) {
    const titles = quotedCells(text, separator).map((title) => unguarded(title.trim()));
    const columns = titles.map((title) => (NO_TITLE.test(title) ? undefined : columnTitled(title, layout)));
    const matched = columns.filter(Boolean).length;
    const enough = matched * 2 > Math.min(titles.filter(Boolean).length, layout.columns.length);
    if (enough && matched >= Math.min(2, layout.columns.length)) return { line, separator, titles, columns, matched };
  }
  return undefined;
}

const MOST_CELLS_IN_HEADING = 2;

/** The row of a file in which most cells are titles of the layout. Only a heading may stand above it. */
export function csvTitlesIn(lines: string[], layout: CsvLayout): CsvTitles | undefined {
  let heading: number | undefined;
  for (const [index, text] of lines.entries()) {
    const found = titlesOn(text, index + 1, layout);
    if (found) return { ...found, heading };
    const filled = text
      .replace(/^"?sep=./, '')
      .split(/[,;\t|"]/)
      .filter((cell) => !isBlank(cell));
    if (filled.length > MOST_CELLS_IN_HEADING) break;
    if (filled.length > 0) heading ??= index + 1;
  }
  return undefined;
}
