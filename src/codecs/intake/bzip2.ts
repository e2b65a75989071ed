import Bunzip from 'seek-bzip';
import { messageOf } from '../../model/errors.js';
import { Unreadable } from '../../model/finding.js';
import { CHUNK_SIZE } from '../../model/source.js';
import { damaged, truncated } from './archive-faults.js';

/** More than the longest packed block: 900,000 symbols of 20 bits, and their tables. */
const LONGEST_BLOCK = 2_400_000;

/** The decoder pulls its bytes without waiting, so a whole block is fetched before it starts on one. */
class Input {
  #bytes: Buffer = Buffer.alloc(0);
  #at = 0;

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async fetch(): Promise<void> {
    if (this.#bytes.length - this.#at >= LONGEST_BLOCK) return;
    const held = [this.#bytes.subarray(this.#at)];
    for (let size = 0; size < LONGEST_BLOCK; ) {
      const next = await this.chunks.next();
      if (next.done) break;
      held.push(next.value);
      size += next.value.length;
    }
    if (held.length === 1) return;
    this.#bytes = Buffer.concat(held);
    this.#at = 0;
  }

  /** Skips the zeros that may pad a stream, and answers whether anything follows. */
  async hasMore(): Promise<boolean> {
    for (await this.fetch(); this.#at < this.#bytes.length; await this.fetch()) {
      while (this.#bytes[this.#at] === 0) this.#at += 1;
      if (this.#at < this.#bytes.length) return true;
    }
    return false;
  }

  readByte(): number {
    const byte = this.#bytes[this.#at++];
    if (byte === undefined) throw truncated('bzip2');
    return byte;
  }

  read(buffer: Buffer, offset: number, length: number): number {
    for (let index = 0; index < length; index++) buffer[offset + index] = this.readByte();
    return length;
  }
}

class Output {
  #full: Buffer[] = [];
  #chunk = Buffer.allocUnsafe(CHUNK_SIZE);
  #at = 0;

  writeByte(byte: number): void {
    this.#chunk[this.#at++] = byte;
    if (this.#at === CHUNK_SIZE) this.#close();
  }

  take(): Buffer[] {
    if (this.#at > 0) this.#close();
    return this.#full.splice(0);
  }

  #close(): void {
    this.#full.push(this.#chunk.subarray(0, this.#at));
    this.#chunk = Buffer.allocUnsafe(CHUNK_SIZE);
    this.#at = 0;
  }
}

function decoding<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof Unreadable ? error : damaged('bzip2', messageOf(error).toLowerCase());
  }
}

/** Unpacks block by block, through every stream of the file: parallel packers write many. */
export async function* bunzipped(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const iterator = chunks[Symbol.asyncIterator]();
  const input = new Input(iterator);
  const output = new Output();
  try {
    while (await input.hasMore()) {
      await input.fetch();
      const stream = decoding(() => new Bunzip(input, output));
      while (decoding(() => stream._init_block())) {
        decoding(() => stream._read_bunzip());
        yield* output.take();
        await input.fetch();
      }
      if (stream.reader.read(32) >>> 0 !== stream.streamCRC) throw damaged('bzip2', 'it fails its checksum');
    }
  } finally {
    await iterator.return?.();
  }
}
