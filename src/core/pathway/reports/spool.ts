import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

const ITEMS_A_BLOCK = 500;
const BLOCKS_IN_MEMORY = 100;

const unused = new FinalizationRegistry<number>(closeSync);

/** A file without a name: it is gone once `owner` is, or the process. */
function scratchFileOf(owner: object): number {
  const path = join(tmpdir(), `gridpost-${randomUUID()}`);
  const descriptor = openSync(path, 'ax+', 0o600);
  unlinkSync(path);
  unused.register(owner, descriptor);
  return descriptor;
}

/**
 * Holds a long list packed, and beyond its start on disk. A report's rows wait here and not in the ledger,
 * because they must outlast a rollback.
 */
export class Spool<Item> {
  count = 0;
  readonly #blocks: (() => Buffer)[] = [];
  #open: Item[] = [];
  #file: number | undefined;
  #written = 0;

  add(item: Item): void {
    this.count += 1;
    if (this.#open.push(item) < ITEMS_A_BLOCK) return;
    const block = deflateRawSync(JSON.stringify(this.#open), { level: 1 });
    this.#blocks.push(this.#blocks.length < BLOCKS_IN_MEMORY ? this.#inMemory(block) : this.#onDisk(block));
    this.#open = [];
  }

  *batches(): Iterable<Item[]> {
    for (const read of this.#blocks) yield JSON.parse(inflateRawSync(read()).toString());
    if (this.#open.length > 0) yield this.#open;
  }

  #inMemory(block: Buffer): () => Buffer {
    // The copy lets go of the larger buffer that zlib worked in.
    const copy = Buffer.from(block);
    return () => copy;
  }

  #onDisk(block: Buffer): () => Buffer {
    this.#file ??= scratchFileOf(this);
    const [file, position, length] = [this.#file, this.#written, block.length];
    writeFileSync(file, block);
    this.#written += length;
    return () => {
      const bytes = Buffer.alloc(length);
      readSync(file, bytes, 0, length, position);
      return bytes;
    };
  }
}
