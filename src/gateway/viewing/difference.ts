import { diffArrays } from 'diff';
import type { Definition } from '../../formats/schema/definition.js';
import { Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';
import { rowsOf, type TextRow } from './rows.js';

const MOST_ROWS = 200_000;
const MOST_CHANGES = 500;

export interface Change {
  kind: 'removed' | 'added';
  /** In the file that has the row. */
  line: number;
  text: string;
}

async function allRows(
  source: Source,
  definition: Definition | undefined,
  limits: Limits,
): Promise<TextRow[] | undefined> {
  const all: TextRow[] = [];
  try {
    for await (const rows of rowsOf(source, definition, limits)) {
      for (const row of rows) all.push(row);
      if (all.length > MOST_ROWS) return undefined;
    }
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
  return all;
}

/** The rows in which a correction differs, or nothing when the files are too large or too unlike to compare. */
export async function differenceOf(
  files: { before: Source; after: Source },
  definition: Definition | undefined,
  limits: Limits,
): Promise<Change[] | undefined> {
  const before = await allRows(files.before, definition, limits);
  const after = before && (await allRows(files.after, definition, limits));
  const comparator = (a: TextRow, b: TextRow): boolean => a.text === b.text;
  const parts =
    before && after && diffArrays(before, after, { comparator, maxEditLength: MOST_CHANGES, timeout: 1000 });
  return parts
    ?.filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value.map(({ line, text }): Change => ({ kind: added ? 'added' : 'removed', line, text })),
    );
}
