import type { DataRecord } from '../model/document.js';
import type { Invocation } from './invocation.js';
import { table } from './text/table.js';

/** Prints rows as lines of JSON, or as a table for a person, who is told `none` if there are none. */
export function printRows(invocation: Invocation, rows: DataRecord[], none: string): Promise<void> {
  if (invocation.json) return invocation.write(rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
  return invocation.write(`${rows.length > 0 ? table(rows) : none}\n`);
}
