import { setImmediate as breathe } from 'node:timers/promises';
import type { Source } from './source.js';

/** The longest that one piece of work keeps a server from answering. */
const BREATH_MILLISECONDS = 10;

/** Lets other work run between items, and stops when `signal` is aborted. */
export async function* paced<T>(items: AsyncIterable<T> | Iterable<T>, signal?: AbortSignal): AsyncIterable<T> {
  let breathed = performance.now();
  for await (const item of items) {
    yield item;
    if (performance.now() - breathed < BREATH_MILLISECONDS) continue;
    await breathe(undefined, { signal });
    breathed = performance.now();
  }
}

export function pacedSource(source: Source, signal?: AbortSignal): Source {
  return { name: source.name, size: source.size, open: () => paced(source.open(), signal) };
}
