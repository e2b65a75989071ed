import { hash } from 'node:crypto';
import { openFile } from '../../codecs/open.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { Entry } from '../../model/document.js';
import { Findings } from '../../model/findings.js';
import type { Range } from '../../model/refusals.js';
import type { Ledger } from '../../store/ledger.js';
import { bodySource } from '../journal/bodies.js';
import type { AttemptRow } from '../journal/tables.js';
import type { Runtime } from '../runtime.js';

/** Knows which records earlier attempts have loaded. It is asked about each record once, in order. */
export interface Loaded {
  has(entry: Entry): boolean;
  /** How many of them the file has not shown so far. */
  readonly unseen: number;
  /** Their numbers, if the file is the very one that those attempts read. */
  readonly ranges?: Range[];
}

/** What an attempt read, and which of its records it loaded or routed. */
type Loading = Pick<AttemptRow, 'name' | 'body' | 'format' | 'loaded'>;

/** Tells whether a record is in one of the ranges, which are sorted. It must be asked in the order of the file. */
export function withinRanges(ranges: Range[]): (entry: Entry) => boolean {
  let at = 0;
  return ({ number }) => {
    while (number > (ranges[at]?.[1] ?? number)) at += 1;
    return number >= (ranges[at]?.[0] ?? Number.POSITIVE_INFINITY);
  };
}

function byNumber(attempts: Loading[]): Loaded {
  const ranges = attempts.flatMap((attempt): Range[] => JSON.parse(attempt.loaded)).sort((a, b) => a[0] - b[0]);
  return { unseen: 0, ranges, has: withinRanges(ranges) };
}

function fingerprint(value: unknown): string {
  return hash('sha1', JSON.stringify(value), 'base64');
}

/**
 * In a corrected file, records may have moved, so they are known by their values. Where the format has a key,
 * a record counts as loaded only while no other has replaced it.
 */
class ByContent implements Loaded {
  /** For each key, the fingerprints of the records loaded under it, in order. */
  readonly #loaded = new Map<string, string[]>();

  constructor(
    private readonly key: readonly string[] | undefined,
    private readonly taker: string,
  ) {}

  get unseen(): number {
    let count = 0;
    for (const prints of this.#loaded.values()) count += prints.length;
    return count;
  }

  async learn(batches: AsyncIterable<Entry[]>, loaded: Loaded, taker: string): Promise<void> {
    const found = new Map<string, string[]>();
    for await (const entries of batches) {
      for (const entry of entries.filter((candidate) => loaded.has(candidate))) {
        const [key, print] = this.#identify(entry, taker);
        const prints = found.get(key);
        if (prints) prints.push(print);
        else found.set(key, [print]);
      }
    }
    for (const [key, prints] of found) {
      if (this.key || prints.length > (this.#loaded.get(key)?.length ?? 0)) this.#loaded.set(key, prints);
    }
  }

  has(entry: Entry): boolean {
    if (!entry.readable) return false;
    const [key, print] = this.#identify(entry, this.taker);
    const prints = this.#loaded.get(key) ?? [];
    const at = prints.indexOf(print);
    // A changed record replaces those loaded under its key, so any that follow it must be applied again.
    if (at >= 0) prints.splice(0, at + 1);
    else if (!entry.refused) this.#loaded.delete(key);
    return at >= 0;
  }

  #identify({ values, identity = values }: Entry, taker: string): [key: string, print: string] {
    const print = fingerprint([taker, identity]);
    return [this.key ? fingerprint([taker, this.key.map((field) => values[field])]) : print, print];
  }
}

/**
 * What `attempts` have loaded of the file that is now being read. `takerOf` names the rules that take a format's
 * records: the same values under other rules are other records.
 */
export async function loadedBy(
  runtime: Runtime,
  ledger: Ledger,
  attempts: Loading[],
  now: { body: number | null; definition: Definition | undefined },
  takerOf: (definition: Definition | undefined) => string = () => '',
): Promise<Loaded | undefined> {
  const loading = attempts.filter((attempt) => attempt.loaded !== '[]');
  if (loading.length === 0) return undefined;
  if (loading.every(({ body, format }) => body === now.body && format === now.definition?.id)) return byNumber(loading);
  const known = new ByContent(now.definition?.key, takerOf(now.definition));
  for (const attempt of loading) {
    const options = { catalog: runtime.catalog, limits: runtime.config.limits, findings: new Findings({ cap: 0 }) };
    const earlier = await openFile(await bodySource(ledger, attempt.body, attempt.name), {
      ...options,
      format: attempt.format ?? undefined,
    });
    await known.learn(earlier.batches(), byNumber([attempt]), takerOf(earlier.definition));
  }
  return known;
}
