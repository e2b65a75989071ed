import { mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { safeName } from '../transports/names.js';
import type { Invocation } from './invocation.js';

export interface Produced {
  name: string;
  chunks: AsyncIterable<Uint8Array>;
  /** Asked once it is written: whether the file is worth keeping. */
  sound?(): boolean;
}

/** Writes a file to standard output, or whole to the file or folder `out`. */
export async function output(
  invocation: Invocation,
  { name, chunks, sound }: Produced,
  out: string | undefined,
): Promise<void> {
  if (out === undefined) {
    for await (const chunk of chunks) await invocation.write(chunk);
    return;
  }
  const there = await stat(out).catch(() => undefined);
  if (there && !there.isFile() && !there.isDirectory()) return writeFile(out, chunks);
  const path = out.endsWith('/') || there?.isDirectory() ? join(out, safeName(name)) : out;
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.tmp`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(temporary, chunks);
    if (sound?.() === false) return;
    await rename(temporary, path);
    if (path !== out) invocation.tell(`Wrote ${path}`);
  } finally {
    await rm(temporary, { force: true });
  }
}
