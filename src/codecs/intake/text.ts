import { isAscii, isUtf8 } from 'node:buffer';
import type { Encoding } from '../../formats/encodings.js';
import { quoted, Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';
import { INTAKE } from '../findings.js';
import { decodeBytes } from './charsets.js';
import { decodeLegacy } from './legacy-text.js';
import type { TextOptions } from './text-options.js';

const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Enough bytes to tell UTF-16 by. */
export const TELLING_BYTES = 16;

/** UTF-16 shows in its byte-order mark, or in the zero half of most of its first characters. */
export function utf16Of(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (!head.includes(0)) return undefined;
  const characters = Math.min(head.length, TELLING_BYTES) >> 1;
  const pairs = Array.from({ length: characters }, (_, at) => [head[at * 2], head[at * 2 + 1]]);
  const zerosIn = (half: number): number => pairs.filter((pair) => pair[half] === 0 && pair[1 - half] !== 0).length;
  const needed = Math.max(2, characters / 2);
  if (zerosIn(1) >= needed) return 'utf-16le';
  return zerosIn(0) >= needed ? 'utf-16be' : undefined;
}

async function* decodeUtf16(chunks: AsyncIterable<Buffer>, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new Unreadable(
        INTAKE.badEncoding,
        'The file starts as UTF-16 but is cut off or damaged. Save it again, as UTF-8.',
      );
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** In a single-byte encoding, an accented capital and a sign after it can be valid UTF-8: `É’` would be `ɒ`. */
const ACCIDENTAL_UTF8 = /[A-Z]{2}[\u0240-\u02af\u0370-\u07ff]/;
const JOINED_MARK = /(?<=^|[\r\n])\ufeff/g;

function decodeUtf8(bytes: Buffer, options: TextOptions): string {
  const text = bytes.toString('utf8');
  const [odd] = ACCIDENTAL_UTF8.exec(text) ?? [];
  if (odd) {
    const message = `${quoted(odd)} was read as UTF-8, but may be Windows-1252. If that is wrong, give --encoding.`;
    options.doubted(INTAKE.ambiguousEncoding, message);
  }
  const unmarked = text.replace(JOINED_MARK, '');
  if (unmarked !== text)
    options.mended(INTAKE.byteOrderMark, 'A line starts with a byte-order mark, which was skipped.');
  if (options.expected !== 'utf-8' && Buffer.byteLength(unmarked) > unmarked.length)
    options.mended(INTAKE.encoding, `The text is UTF-8, not ${options.expected}; it was read as it is.`);
  return unmarked;
}

/** Decodes line by line, so that files of different encodings that were joined still read right. */
function decodeLines(bytes: Buffer, options: TextOptions): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (options.encoding) return decodeBytes(bytes, options.encoding);
  if (isUtf8(bytes)) return decodeUtf8(bytes, options);
  let text = '';
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    text += isUtf8(line) ? decodeLines(line, options) : decodeLegacy(line, options);
    start = end;
  }
  return text;
}

const LONGEST_UNDIVIDED = 64 * 1024;

/** Where a chunk can be cut without dividing a character: after a line, or failing that after any ASCII byte. */
function cutOf(bytes: Buffer): number {
  const lineEnd = Math.max(bytes.lastIndexOf(LINE_FEED), bytes.lastIndexOf(CARRIAGE_RETURN)) + 1;
  if (lineEnd > 0 || bytes.length < LONGEST_UNDIVIDED) return lineEnd;
  return (
    Math.max(
      0,
      bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0),
    ) || bytes.length
  );
}

async function* decodeBytewise(chunks: AsyncIterable<Buffer>, options: TextOptions): AsyncIterable<string> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const cut = cutOf(bytes);
    rest = bytes.subarray(cut);
    if (cut > 0) yield decodeLines(bytes.subarray(0, cut), options);
  }
  if (rest.length > 0) yield decodeLines(rest, options);
}

async function* resumed(head: Buffer, rest: AsyncIterator<Buffer>): AsyncIterable<Buffer> {
  yield head;
  for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
}

/** A file's text, in pieces, whatever encoding it was saved in. */
export async function* textOf(source: Source, options: TextOptions): AsyncIterable<string> {
  const iterator = source.open()[Symbol.asyncIterator]();
  try {
    let head: Buffer = Buffer.alloc(0);
    while (head.length < TELLING_BYTES) {
      const next = await iterator.next();
      if (next.done) break;
      head = head.length > 0 ? Buffer.concat([head, next.value]) : next.value;
    }
    const utf16 = utf16Of(head) ?? (options.encoding === 'utf-16le' ? options.encoding : undefined);
    const marked = head.subarray(0, UTF8_MARK.length).equals(UTF8_MARK);
    if (marked) options.mended(INTAKE.byteOrderMark, 'The file starts with a byte-order mark, which was skipped.');
    if (utf16 && options.expected !== 'utf-16le') {
      options.mended(INTAKE.encoding, `The text is UTF-16, not ${options.expected}; it was read as it is.`);
    }
    const chunks = resumed(marked ? head.subarray(UTF8_MARK.length) : head, iterator);
    yield* utf16 ? decodeUtf16(chunks, utf16) : decodeBytewise(chunks, options);
  } finally {
    await iterator.return?.();
  }
}

/** Options for a look at a file that reports nothing. */
export function quietText(limits: Limits, expected: Encoding = 'utf-8'): TextOptions {
  return { expected, limits, mended: () => undefined, doubted: () => undefined };
}

/** The start of a file's text, for telling what it is. */
export async function textHeadOf(source: Source, options: TextOptions, length = 32 * 1024): Promise<string> {
  let head = '';
  for await (const piece of textOf(source, options)) {
    head += piece;
    if (head.length >= length) break;
  }
  return head.slice(0, length);
}
