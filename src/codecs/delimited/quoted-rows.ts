import type { Limits } from '../../model/limits.js';
import type { Row } from '../tabular/rows.js';
import { quoteState } from './cells.js';

/**
 * Joins the lines of a record whose quoted cell holds line breaks. A quotation mark that is never properly closed
 * swallows nothing: its line stays a row of its own, to be refused, and the lines after it are read as usual.
 */
export async function* joinQuoted(
  batches: AsyncIterable<Row[]>,
  separator: string,
  limits: Limits,
): AsyncIterable<Row[]> {
  let open: Row[] = [];
  let openLength = 0;
  let done: Row[] = [];

  const giveUp = (): void => {
    const [first, ...rest] = open;
    open = [];
    if (first) done.push(first);
    for (const row of rest) {
      // Only the last of them can open a cell that is still to be closed.
      if (row === rest.at(-1)) take(row);
      else done.push(row);
    }
  };
  const take = (row: Row): void => {
    const [first] = open;
    if (!first) {
      if (row.text.includes('"') && quoteState(row.text, separator) === 'open') open = [row];
      else done.push(row);
      openLength = row.text.length;
      return;
    }
    open.push(row);
    openLength += row.text.length + 1;
    const state = quoteState(`"${row.text}`, separator);
    if (state === 'stray' || openLength > limits.lineLength) giveUp();
    else if (state === 'closed') {
      done.push({ ...row, line: first.line, text: open.map(({ text }) => text).join('\n') });
      open = [];
    }
  };

  for await (const rows of batches) {
    for (const row of rows) take(row);
    yield done;
    done = [];
  }
  while (open.length > 0) giveUp();
  yield done;
}
