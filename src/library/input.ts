import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Limits } from '../model/limits.js';
import { bytesSource, fileSource, renamed } from '../model/source.js';
import { type Spool, spool } from './spool.js';

/** A file: its path, its bytes, or a stream of them. */
export type Input = string | URL | Uint8Array | AsyncIterable<Uint8Array | string>;

const NAMELESS = 'input';

export async function sourceOf(input: Input, name: string | undefined, limits: Limits): Promise<Spool> {
  if (typeof input === 'string' || input instanceof URL) {
    const file = await fileSource(input instanceof URL ? fileURLToPath(input) : input);
    return renamed(file, name ?? file.name);
  }
  if (input instanceof Uint8Array) return bytesSource(name ?? NAMELESS, input);
  const own = 'path' in input && typeof input.path === 'string' ? basename(input.path) : NAMELESS;
  return spool(name ?? own, input, limits.fileSize);
}
