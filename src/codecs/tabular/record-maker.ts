import { runInThisContext } from 'node:vm';
import type { DataRecord, Value } from '../../model/document.js';
import { Memo } from '../values/memo.js';
import type { Span } from './interval.js';

export type RecordMaker = (cells: readonly Value[], span: Span | undefined) => DataRecord;

const makers = new Memo<string, RecordMaker>();

/**
 * Compiles the making of a record into one object literal, which V8 builds many times faster than it sets keys one by
 * one. `keys` gives the key of each cell. Only numbers and JSON enter the source, so no title in a file can become code.
 */
export function recordMaker(template: DataRecord, keys: readonly (string | undefined)[], timed: boolean): RecordMaker {
  const property = ([key, otherwise]: [string, Value]): string => {
    const index = keys.lastIndexOf(key);
    // Written plainly, this key would set the prototype.
    const name = key === '__proto__' ? '["__proto__"]' : JSON.stringify(key);
    if (timed && (key === 'start' || key === 'end')) return `${name}: span ? span.${key} : null`;
    return `${name}: ${index < 0 ? JSON.stringify(otherwise) : `cells[${index}]`}`;
  };
  const body = `return { ${Object.entries(template).map(property).join(', ')} };`;
  return makers.get(body) ?? makers.set(body, runInThisContext(`(cells, span) => { ${body} }`));
}
