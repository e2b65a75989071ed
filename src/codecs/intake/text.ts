import { isAscii, isUtf8 } from 'node:buffer';
import type { Encoding } from '../../formats/encodings.js';
import { type FindingKind, Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';
import { INTAKE } from '../findings.js';
import { decodeBytes } from './charsets.js';

export interface TextOptions {
  /** The format's own encoding. */
  expected: Encoding;
  /** The user's word on the encoding, which overrides detection. */
  encoding?: Encoding | undefined;
  limits: Limits;
  /** Hears of each departure from the format that was put right. */
  mended(kind: FindingKind, message: string): void;
  /** Hears of a reading that could be wrong. */
  doubted(kind: FindingKind, message: string): void;
}

const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** UTF-16 shows in its byte-order mark, or in the zero half of each of its first characters. */
function utf16Of(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (head.length < 4) return undefined;
  if (head[0] !== 0 && head[1] === 0 && head[2] !== 0 && head[3] === 0) return 'utf-16le';
  return head[0] === 0 && head[1] !== 0 && head[2] === 0 && head[3] !== 0 ? 'utf-16be' : undefined;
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

/** The bytes that Latin-1 and Latin-9 read differently, but for the euro sign. */
const DISPUTED_BYTES = new Set([0xa6, 0xa8, 0xb4, 0xb8, 0xbc, 0xbd, 0xbe]);

function decodeLegacy(line: Buffer, options: TextOptions): string {
  const { expected } = options;
  if (expected === 'cp437' || expected === 'cp850' || expected === 'windows-1252') return decodeBytes(line, expected);
  // Only Windows-1252 has characters from 0x80 to 0x9f; and nobody means Latin-1's currency sign where Latin-9 has the euro.
  let encoding: Encoding = expected === 'latin9' || line.includes(0xa4) ? 'latin9' : 'latin1';
  if (line.some((byte) => byte >= 0x80 && byte <= 0x9f)) encoding = 'windows-1252';
  if (encoding !== expected)
    options.mended(INTAKE.encoding, `The text is ${encoding}, not ${expected}; it was read as it is.`);
  const disputed =
    encoding === 'windows-1252' || expected === 'latin1' ? undefined : line.find((byte) => DISPUTED_BYTES.has(byte));
  if (disputed) {
    const read = decodeBytes(Buffer.of(disputed), encoding);
    options.doubted(
      INTAKE.ambiguousEncoding,
      `Byte 0x${disputed.toString(16)} was read as "${read}" (${encoding}), but Latin-1 and Latin-9 differ on it. ` +
        'If that is wrong, save the file as UTF-8 or give --encoding.',
    );
  }
  return decodeBytes(line, encoding);
}

/** Decodes line by line, so that files of different encodings that were joined still read right. */
function decodeLines(bytes: Buffer, options: TextOptions): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (options.encoding) return decodeBytes(bytes, options.encoding);
  if (isUtf8(bytes)) {
    if (options.expected !== 'utf-8')
      options.mended(INTAKE.encoding, `The text is UTF-8, not ${options.expected}; it was read as it is.`);
    return bytes.toString('utf8');
  }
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

/** A file's text, in pieces, whatever encoding it was saved in. */
export async function* textOf(source: Source, options: TextOptions): AsyncIterable<string> {
  const iterator = source.open()[Symbol.asyncIterator]();
  try {
    let head: Buffer = Buffer.alloc(0);
    while (head.length < 4) {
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
    const chunks = (async function* () {
      yield marked ? head.subarray(UTF8_MARK.length) : head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    })();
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
