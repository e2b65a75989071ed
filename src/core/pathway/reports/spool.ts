import { deflateRawSync, inflateRawSync } from 'node:zlib';

const ITEMS_A_BLOCK = 500;

/**
 * Holds a long list packed, at a few bytes an item. A report's rows wait here and not in the ledger,
 * because they must outlast a rollback.
 */
export class Spool<Item> {
  count = 0;
  readonly #blocks: Buffer[] = [];
  #open: Item[] = [];

  add(item: Item): void {
    this.count += 1;
    if (this.#open.push(item) < ITEMS_A_BLOCK) return;
    // The copy lets go of the larger buffer that zlib worked in.
    this.#blocks.push(Buffer.from(deflateRawSync(JSON.stringify(this.#open), { level: 1 })));
    this.#open = [];
  }

  *batches(): Iterable<Item[]> {
    for (const block of this.#blocks) yield JSON.parse(inflateRawSync(block).toString());
    if (this.#open.length > 0) yield this.#open;
  }
}
