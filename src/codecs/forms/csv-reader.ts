import type { Definition } from '../../formats/schema/definition.js';
import type { DataRecord } from '../../model/document.js';
import { excerptOf, type Place, quoted, Unreadable } from '../../model/finding.js';
import type { Source } from '../../model/source.js';
import { cellSpans, isBlank, unguarded } from '../delimited/cells.js';
import { joinQuoted } from '../delimited/quoted-rows.js';
import { fieldCountNote, Splitter } from '../delimited/splitter.js';
import { FORMAT, INTAKE } from '../findings.js';
import { textOptions } from '../intake/text-options.js';
import { lineRows, withoutEmptyRows } from '../tabular/line-rows.js';
import type { Row } from '../tabular/rows.js';
import { Conventions } from '../values/conventions.js';
import { allReadable, type Note } from '../values/notes.js';
import { Assembly, type RowPart } from './csv-assembly.js';
import { type CellReader, cellReaderOf } from './csv-cells.js';
import { type CsvLayout, type CsvTitles, HEADER } from './csv-layout.js';
import { type FormContext, type FormReading, type Placed, reportUnknownKey } from './form-reading.js';

class CsvReader {
  readonly #conventions = new Conventions();
  readonly #splitter: Splitter;
  readonly #readers: (CellReader | undefined)[];
  readonly #width: number;

  constructor(
    private readonly source: Source,
    private readonly context: FormContext,
    definition: Definition,
    private readonly layout: CsvLayout,
    private readonly found: CsvTitles,
  ) {
    const { separator } = found;
    const delimited = definition.codec === 'delimited';
    const cells = {
      typed: true,
      separator,
      conventions: this.#conventions,
      limits: context.limits,
      delimited,
      workbook: context.workbook,
    };
    this.#splitter = new Splitter(separator, true, context.workbook !== undefined);
    this.#readers = found.columns.map((titled) => titled?.column && cellReaderOf(titled.column, cells));
    this.#width = found.titles.findLastIndex((title) => title !== '') + 1;
  }

  /** The header is that of the first row. */
  async header(): Promise<DataRecord> {
    for await (const [row] of this.#rows(true)) if (row) return (await this.#decode(row, [])).header.values;
    return {};
  }

  async *records(quiet: boolean): AsyncIterable<Placed[]> {
    const assembly = new Assembly(this.layout.lists);
    let header: RowPart | undefined;
    for await (const rows of this.#rows(quiet)) {
      for (const row of rows) {
        const notes: Note[] = [];
        const decoded = await this.#decode(row, notes);
        const onlyHeader = !header && !decoded.header.blank && decoded.parts.every(({ blank }) => blank);
        header ??= decoded.header;
        if (!decoded.header.blank && decoded.header.written !== header.written) notes.push(OTHER_HEADER);
        const record = onlyHeader ? undefined : assembly.add(decoded.parts, row.line, allReadable(notes));
        if (!quiet) for (const note of notes) this.#report(note, row, record);
      }
      yield assembly.take();
    }
    yield assembly.take(true);
  }

  async *#rows(quiet: boolean): AsyncIterable<Row[]> {
    const { line, separator } = this.found;
    const options = textOptions(this.context, 'utf-8', true, quiet);
    for await (const rows of joinQuoted(lineRows(this.source, options), separator, this.context.limits)) {
      const below = rows.filter((row) => row.line > line);
      yield withoutEmptyRows(below, separator, options);
    }
  }

  #cellsOf(row: Row, notes: Note[]): string[] {
    const cells = this.#splitter.checkedCells(row, this.#width, notes);
    if (!cells) return [];
    const untitled = cells.some((cell, index) => !this.found.titles[index] && !isBlank(cell));
    if (cells.length >= this.#width && !untitled) return cells;
    notes.push(fieldCountNote(row, cells.length, this.#width));
    return [];
  }

  async #decode(row: Row, notes: Note[]): Promise<{ header: RowPart; parts: RowPart[] }> {
    const emptyPart = (): RowPart => ({ values: {}, written: '', blank: true });
    const header = emptyPart();
    const parts = [emptyPart(), ...this.layout.lists.map(emptyPart)];
    for (const [index, text] of this.#cellsOf(row, notes).entries()) {
      const titled = this.found.columns[index];
      const part = titled && (titled.level === HEADER ? header : parts[titled.level]);
      if (!part) continue;
      part.written += `${text}\0`;
      part.blank &&= text === '';
      const before = notes.length;
      if (titled.column) part.values[titled.column.name] = this.#readers[index]?.(text, notes) ?? null;
      if (notes.length > before) {
        notes.push(...notes.splice(before).map((note) => ({ ...note, place: this.#placeOf(row, index, text) })));
      }
    }
    if (!this.#conventions.wanted) return { header, parts };
    await this.#survey();
    notes.length = 0;
    return this.#decode(row, notes);
  }

  async #survey(): Promise<void> {
    for await (const rows of this.#rows(true)) {
      for (const [index, text] of rows.flatMap((row) => [...this.#cellsOf(row, []).entries()])) {
        const type = this.found.columns[index]?.column?.type;
        if (type && type !== 'list' && type !== 'json') this.#conventions.observe(type, unguarded(text));
      }
    }
    this.#conventions.finishSurvey();
  }

  #placeOf(row: Row, index: number, value: string): Place {
    const [from, to] = cellSpans(row.text, this.found.separator, true)[index] ?? [0, 0];
    return { column: from + 1, length: to - from, value, excerpt: excerptOf(row.text, from, to) };
  }

  #report({ kind, message, field, place, effect }: Note, row: Row, record: number | undefined): void {
    const { findings } = this.context;
    if (effect === 'mended' && findings.has(kind)) return;
    const within = { ...(record && { record }), ...(field && { field }) };
    findings.file(kind, message, { line: row.line, excerpt: excerptOf(row.text), ...within, ...place });
  }
}

const OTHER_HEADER: Note = {
  kind: { ...FORMAT.headerDiffers, firm: true },
  message: 'The header columns differ from those of the first row. Put each document in a file of its own.',
  effect: 'unreadable',
};

export async function readCsv(
  source: Source,
  context: FormContext,
  definition: Definition,
  layout: CsvLayout,
  found: CsvTitles,
): Promise<FormReading> {
  const { titles, columns, line, heading } = found;
  if (heading) {
    const message = 'What stands above the titles was not read. If it is data, move it below.';
    context.findings.file(INTAKE.linesSkipped, message, { line: heading });
  }
  for (const [index, title] of titles.entries()) {
    const titled = columns[index]?.title;
    if (titled === undefined && title !== '') reportUnknownKey(context.findings, title, line);
    if (titled !== undefined && columns.findIndex((other) => other?.title === titled) < index) {
      throw new Unreadable(FORMAT.repeatedColumn, `Two columns hold ${quoted(title)}. Remove one of them.`, { line });
    }
  }
  const reader = new CsvReader(source, context, definition, layout, found);
  return { header: await reader.header(), records: (quiet) => reader.records(quiet) };
}
