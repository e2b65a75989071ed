import { isUtf8 } from 'node:buffer';
import { pipeline, type Transform } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { baseNameOf } from '../../formats/file-names.js';
import { codeOf, messageOf } from '../../model/errors.js';
import { CHUNK_SIZE, type Source } from '../../model/source.js';
import { damaged, truncated } from './archive-faults.js';
import { rangeOf } from './ranges.js';

const HAS_EXTRA = 4;
const HAS_NAME = 8;
const FIXED_HEADER = 10;

/** The name that the packer noted in the header, if it did. */
export function nameInGzip(head: Buffer): string | undefined {
  const flags = head[3] ?? 0;
  if (!(flags & HAS_NAME) || head.length < FIXED_HEADER + 2) return undefined;
  const start = FIXED_HEADER + (flags & HAS_EXTRA ? 2 + head.readUInt16LE(FIXED_HEADER) : 0);
  const name = head.subarray(start, Math.max(start, head.indexOf(0, start)));
  return baseNameOf(name.toString(isUtf8(name) ? 'utf8' : 'latin1'));
}

/** Passes chunks through a stream. An error on either side comes out of the iteration. */
export function through(chunks: AsyncIterable<Buffer>, stream: Transform): AsyncIterable<Buffer> {
  return pipeline(chunks, stream, () => undefined);
}

export async function* inflated(chunks: AsyncIterable<Buffer>, zlib: Transform, kind: string): AsyncIterable<Buffer> {
  try {
    yield* through(chunks, zlib);
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') throw truncated(kind);
    throw codeOf(error)?.startsWith('Z_') ? damaged(kind, messageOf(error)) : error;
  }
}

export async function* gunzipped(source: Source): AsyncIterable<Buffer> {
  const gunzip = createGunzip({ chunkSize: CHUNK_SIZE });
  yield* inflated(source.open(), gunzip, 'gzip');
  if (gunzip.bytesWritten === source.size) return;
  // zlib stops without a word at zeros that pad a stream, whatever follows them.
  for await (const rest of rangeOf(source, gunzip.bytesWritten, Number.POSITIVE_INFINITY)) {
    if (rest.some((byte) => byte !== 0)) throw damaged('gzip', 'other data follows its end');
  }
}
