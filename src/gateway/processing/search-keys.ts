import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { detached } from '../../model/detached.js';
import type { Entry } from '../../model/document.js';

const LONGEST_KEY = 100;
const KEYS_A_BUNDLE = 20_000;

/** A file's business ids, packed so that millions take little room. A few may come more than once. */
export class SearchKeys implements Iterable<string> {
  readonly #bundles: Buffer[] = [];
  readonly #recent = new Set<string>();

  constructor(private readonly fields: readonly string[]) {}

  gather(entries: readonly Entry[]): void {
    for (const field of this.fields) {
      let last: unknown;
      for (const { values } of entries) {
        const value = values[field];
        if (value !== last && typeof value === 'string' && value.length <= LONGEST_KEY) this.#add(value.toUpperCase());
        last = value;
      }
    }
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const bundle of this.#bundles) yield* JSON.parse(inflateRawSync(bundle).toString());
    yield* this.#recent;
  }

  #add(key: string): void {
    if (this.#recent.has(key)) return;
    this.#recent.add(detached(key));
    if (this.#recent.size < KEYS_A_BUNDLE) return;
    this.#bundles.push(deflateRawSync(JSON.stringify([...this.#recent]), { level: 1 }));
    this.#recent.clear();
  }
}
