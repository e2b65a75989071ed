import { quietText, textOf } from '../../codecs/intake/text.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';

/** A piece of a file that is shown on one row: a line, an EDIFACT segment, or part of a very long line. */
export interface TextRow {
  /** Its position among the rows, from 0. */
  index: number;
  line: number;
  column: number;
  text: string;
  /** The line end that follows it, if one does. */
  end: string;
}

const LONGEST_ROW = 2000;
const LINE_END = '\\r\\n|\\r|\\n';

function literal(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Matches one row, with its text and its line end as the groups. */
function rowPattern(head: string): RegExp {
  const [, advice] = /^\s*(?:UNA(.{6})|UNB\+)/s.exec(head) ?? [undefined, null];
  if (advice === null) return new RegExp(`([^\\r\\n]{0,${LONGEST_ROW}})(${LINE_END})?`, 'gy');
  const [release, terminator] = [advice?.[3] ?? '?', advice?.[5] ?? "'"].map(literal);
  const inside = `(?:${release}[^\\r\\n]|[^${terminator}\\r\\n]){0,${LONGEST_ROW}}`;
  return new RegExp(`(${inside}(?:(?![\\r\\n])${terminator})?)(${LINE_END})?`, 'gy');
}

/** A file's text as rows. Joined with their ends, they are that text again. */
export async function* rowsOf(
  source: Source,
  definition: Definition | undefined,
  limits: Limits,
): AsyncIterable<TextRow[]> {
  let pattern: RegExp | undefined;
  let next = { index: 0, line: 1, column: 1 };
  let rest = '';
  const take = (text: string, final: boolean): TextRow[] => {
    pattern ??= rowPattern(text);
    const rows: TextRow[] = [];
    rest = '';
    for (const { 0: whole, 1: content = '', 2: end = '', index } of text.matchAll(pattern)) {
      // The last row of a piece may go on in the next.
      if (whole === '' || (!final && index + whole.length === text.length)) {
        rest = whole;
        break;
      }
      rows.push({ ...next, text: content, end });
      next = {
        index: next.index + 1,
        line: next.line + Number(end !== ''),
        column: end === '' ? next.column + content.length : 1,
      };
    }
    return rows;
  };
  for await (const piece of textOf(source, quietText(limits, definition?.encoding))) yield take(rest + piece, false);
  yield take(rest, true);
}
