import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bytesSource, CHUNK_SIZE, type Source } from '../model/source.js';

/** A source that may hold a temporary file. */
export interface Spool extends Source {
  release?(): void;
}

const MOST_IN_MEMORY = 16 * 1024 * 1024;

const readAt = promisify(fs.read);
const append = promisify(fs.appendFile);

/** Closes the files of spools that were dropped before they were read to the end. */
const forgotten = new FinalizationRegistry<number>((descriptor) => fs.closeSync(descriptor));

/** A file with no name, so that nothing is left of it however the process ends. */
function namelessFile(): number {
  const path = join(tmpdir(), `gridpost-${randomUUID()}`);
  const descriptor = fs.openSync(path, 'wx+', 0o600);
  fs.unlinkSync(path);
  return descriptor;
}

function fileSpool(name: string, descriptor: number, size: number): Spool {
  const file = { descriptor, released: false };
  forgotten.register(file, descriptor, file);
  return {
    name,
    size,
    async *open() {
      for (let position = 0; position < size; ) {
        if (file.released) throw new Error('The stream has already been read.');
        const { buffer, bytesRead } = await readAt(
          file.descriptor,
          Buffer.allocUnsafe(CHUNK_SIZE),
          0,
          CHUNK_SIZE,
          position,
        );
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    },
    release() {
      file.released = true;
      if (forgotten.unregister(file)) fs.closeSync(descriptor);
    },
  };
}

/**
 * Keeps a stream, since checking a file takes more than one pass: a small one in memory, a large one on disk.
 * It stops as soon as it has more than `mostBytes`, for the reader to refuse.
 */
export async function spool(
  name: string,
  chunks: AsyncIterable<Uint8Array | string>,
  mostBytes: number,
): Promise<Spool> {
  const held: Buffer[] = [];
  let descriptor: number | undefined;
  let size = 0;
  try {
    for await (const chunk of chunks) {
      const bytes = Buffer.from(chunk);
      held.push(bytes);
      size += bytes.length;
      if (size > MOST_IN_MEMORY) {
        descriptor ??= namelessFile();
        await append(descriptor, Buffer.concat(held.splice(0)));
      }
      if (size > mostBytes) break;
    }
  } catch (error) {
    if (descriptor !== undefined) fs.closeSync(descriptor);
    throw error;
  }
  return descriptor === undefined ? bytesSource(name, Buffer.concat(held)) : fileSpool(name, descriptor, size);
}
