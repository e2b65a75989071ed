import type { Column } from '../../codecs/codec.js';
import { codecOf } from '../../codecs/compile.js';
import { compressionOf } from '../../codecs/intake/archives.js';
import { SIGNATURE_SIZE } from '../../codecs/intake/foreign-files.js';
import { type OpenFile, openFile } from '../../codecs/open.js';
import { openOptions, type ReadOptions } from '../../codecs/read-options.js';
import type { DataRecord, Entry } from '../../model/document.js';
import { Unreadable } from '../../model/finding.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import { headOf, type Source } from '../../model/source.js';
import { rowsOf, type TextRow } from './rows.js';

export const ROWS_A_PAGE = 200;

export interface Position {
  line: number;
  column: number;
}

export interface Labelled {
  name: string;
  label?: string | undefined;
  columns?: Labelled[] | undefined;
}

export interface ShownRecord extends Position {
  number: number;
  values: DataRecord;
}

/** A stretch of a file as it was written, with the records that stand in it. */
export interface FilePage {
  /** From 0. */
  page: number;
  more: boolean;
  /** The rows are the file's own text, so they can be edited. Those of a workbook or an archive are not. */
  editable: boolean;
  rows: Omit<TextRow, 'end'>[];
  header: DataRecord;
  columns: Labelled[];
  records: ShownRecord[];
}

/** A page by its number, or the one that holds a position. */
export type Whereabouts = { page: number } | Position;

function isAfter(a: Position, b: Position): boolean {
  return a.line > b.line || (a.line === b.line && a.column > b.column);
}

async function pageOf(
  batches: AsyncIterable<TextRow[]>,
  at: Whereabouts,
): Promise<{ rows: TextRow[]; next?: TextRow }> {
  let rows: TextRow[] = [];
  try {
    for await (const batch of batches) {
      for (const row of batch) {
        if (rows.length === ROWS_A_PAGE) {
          if ('page' in at ? row.index > at.page * ROWS_A_PAGE : isAfter(row, at)) return { rows, next: row };
          rows = [];
        }
        rows.push(row);
      }
    }
  } catch (error) {
    // The findings say why the text stops here.
    if (!(error instanceof Unreadable)) throw error;
  }
  return { rows };
}

function positionOf(file: OpenFile, entry: Entry): Position {
  if (file.form !== 'wire') return { line: file.placed(entry).line, column: 1 };
  return { line: entry.line, column: entry.locate().column ?? 1 };
}

/** The records that start in a stretch, and before them the one that may reach into it. */
async function recordsIn(file: OpenFile, from: Position, to: Position | undefined): Promise<ShownRecord[]> {
  const shown = (entry: Entry): ShownRecord => ({
    ...positionOf(file, entry),
    number: entry.number,
    values: entry.values,
  });
  let records: ShownRecord[] = [];
  for await (const entries of file.batches()) {
    const last = entries.at(-1);
    for (const record of (last && !isAfter(positionOf(file, last), from) ? [last] : entries).map(shown)) {
      if (!isAfter(record, from)) records = [];
      if ((to && !isAfter(to, record)) || records.length > ROWS_A_PAGE) return records;
      records.push(record);
    }
  }
  return records;
}

async function* recordRows(file: OpenFile): AsyncIterable<TextRow[]> {
  for await (const entries of file.batches()) {
    yield entries.map(({ number, line, text }) => ({ index: number - 1, line, column: 1, text, end: '' }));
  }
}

function labelled({ name, label, columns }: Column): Labelled {
  return { name, label, columns: columns?.map(labelled) };
}

export async function viewOf(source: Source, options: ReadOptions, at: Whereabouts): Promise<FilePage> {
  const open = (): Promise<OpenFile> => openFile(source, openOptions(options));
  const file = await open();
  const { definition, header } = file;
  const editable = !compressionOf(await headOf(source, SIGNATURE_SIZE));
  const text = editable ? rowsOf(source, definition, options.limits ?? DEFAULT_LIMITS) : recordRows(await open());
  const { rows, next } = await pageOf(text, at);
  return {
    page: Math.floor((rows[0]?.index ?? 0) / ROWS_A_PAGE),
    more: next !== undefined,
    editable,
    rows: rows.map(({ end: _, ...row }) => row),
    header,
    columns: definition ? (await codecOf(definition)).shape.record.map(labelled) : [],
    records: await recordsIn(file, rows[0] ?? { line: 1, column: 1 }, next),
  };
}
