import { createHash } from 'node:crypto';
import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { messageOf, UsageError } from './errors.js';

/** The bytes of a file. They can be read any number of times, always from the start. */
export interface Source {
  readonly name: string;
  /** Absent when only reading would tell. */
  readonly size?: number | undefined;
  open(): AsyncIterable<Buffer>;
}

/** Small enough that the work on one chunk never holds up a server for long. */
export const CHUNK_SIZE = 64 * 1024;

export async function* slices(bytes: Buffer): AsyncIterable<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE);
}

export function bytesSource(name: string, content: Uint8Array | string): Source {
  const bytes =
    typeof content === 'string'
      ? Buffer.from(content)
      : Buffer.from(content.buffer, content.byteOffset, content.length);
  return { name, size: bytes.length, open: () => slices(bytes) };
}

const READ_SIZE = 1024 * 1024;

export async function fileSource(path: string): Promise<Source> {
  const stats = await stat(path).catch((error: unknown) => {
    throw new UsageError(`Cannot read ${path}: ${messageOf(error)}`);
  });
  if (!stats.isFile()) throw new UsageError(`${path} is not a regular file.`);
  return {
    name: basename(path),
    size: stats.size,
    async *open() {
      const file = await open(path).catch((error: unknown) => {
        throw new UsageError(`Cannot read ${path}: ${messageOf(error)}`);
      });
      try {
        for (;;) {
          const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(Math.min(READ_SIZE, stats.size + 1)));
          if (bytesRead === 0) return;
          yield* slices(buffer.subarray(0, bytesRead));
        }
      } finally {
        await file.close();
      }
    },
  };
}

export function renamed(source: Source, name: string): Source {
  return { name, size: source.size, open: () => source.open() };
}

/** The first `length` bytes, or all of a shorter file. */
export async function headOf(source: Source, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= length) break;
  }
  return Buffer.concat(chunks, Math.min(size, length));
}

export async function bytesOf(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

export async function sha256Of(source: Source): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of source.open()) hash.update(chunk);
  return hash.digest('hex');
}
