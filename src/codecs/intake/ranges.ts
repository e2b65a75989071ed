import { bytesOf, type Source, slices } from '../../model/source.js';

/** The bytes from `start` up to, not including, `end`. */
export async function* rangeOf(source: Source, start: number, end: number): AsyncIterable<Buffer> {
  let at = 0;
  for await (const chunk of source.open()) {
    if (at + chunk.length > start) yield chunk.subarray(Math.max(0, start - at), Math.min(chunk.length, end - at));
    at += chunk.length;
    if (at >= end) return;
  }
}

export async function sizeOf(source: Source): Promise<number> {
  if (source.size !== undefined) return source.size;
  let size = 0;
  for await (const chunk of source.open()) size += chunk.length;
  return size;
}

const WINDOW = 16 * 1024 * 1024;

/**
 * Reads anywhere in a source, which itself reads only from its start. A window of it stays in memory,
 * so that the many small members of an archive do not each cost a pass.
 */
export class Ranges {
  #window: { start: number; end: number; bytes: Buffer } | undefined;

  constructor(private readonly source: Source) {}

  async *read(start: number, end: number): AsyncIterable<Buffer> {
    if (end - start > WINDOW / 2) {
      yield* rangeOf(this.source, start, end);
      return;
    }
    let window = this.#window;
    if (!window || start < window.start || end > window.end) {
      const from = start - (start % (WINDOW / 2));
      window = { start: from, end: from + WINDOW, bytes: await bytesOf(rangeOf(this.source, from, from + WINDOW)) };
      this.#window = window;
    }
    yield* slices(window.bytes.subarray(start - window.start, end - window.start));
  }
}
