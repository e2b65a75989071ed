import type { Source } from '../../model/source.js';
import { INTAKE } from '../findings.js';
import { pastLimit } from './limits.js';
import { textOf } from './text.js';
import type { TextOptions } from './text-options.js';

export interface Lines {
  /** The number of the first, from 1. */
  first: number;
  texts: string[];
  /** The last is the end of the file, and no line end follows it. */
  unfinished?: boolean;
}

const END_OF_TAPE = '\u001a';

/** Takes off the end-of-file marks and the padding to a full block that old systems leave. */
function withoutEndMark(text: string): string {
  let end = text.length;
  while (text[end - 1] === END_OF_TAPE || text[end - 1] === '\0') end -= 1;
  return text.slice(0, end);
}

/** A file's lines in batches, whatever ends them. */
export async function* linesOf(source: Source, options: TextOptions, lineEnd?: 'lf' | 'crlf'): AsyncIterable<Lines> {
  let first = 1;
  let rest = '';
  const split = (text: string): Lines => {
    const returns = text.includes('\r');
    const foreign = lineEnd === 'crlf' ? /(?<!\r)\n|\r(?!\n)/.test(text) : returns;
    if (foreign && lineEnd)
      options.mended(INTAKE.lineEnds, `Line ends other than ${lineEnd.toUpperCase()} were read as line ends.`);
    let texts = text.split(returns ? /\r\n|\r|\n/ : '\n');
    rest = texts.pop() ?? '';
    if (text.includes(END_OF_TAPE)) texts = texts.map(withoutEndMark);
    if (text.length > options.limits.lineLength) {
      const long = [...texts, rest].findIndex((line) => line.length > options.limits.lineLength);
      if (long >= 0) throw pastLimit('lineLength', options.limits, { line: first + long });
    }
    first += texts.length;
    return { first: first - texts.length, texts };
  };

  let heldReturn = '';
  for await (const piece of textOf(source, options)) {
    // A carriage return at the end of a piece may be the first half of a CRLF.
    const text = rest + heldReturn + piece;
    heldReturn = text.endsWith('\r') ? '\r' : '';
    yield split(heldReturn ? text.slice(0, -1) : text);
  }
  if (heldReturn) yield split(rest + heldReturn);
  const last = withoutEndMark(rest);
  if (last !== '') yield { first, texts: [last], unfinished: true };
}

const HEAD_LINES = 50;

/** A file's first lines, for telling what it is. */
export async function headLinesOf(source: Source, options: TextOptions): Promise<string[]> {
  const head: string[] = [];
  for await (const { texts } of linesOf(source, options)) {
    head.push(...texts.slice(0, HEAD_LINES - head.length));
    if (head.length >= HEAD_LINES) break;
  }
  return head;
}
