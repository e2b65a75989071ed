import BZip2 from 'bzip2-wasm';

/** So many bytes always fit one block of 900 kB, even when the first stage of packing adds a quarter to them. */
const PIECE = 700_000;
const HEADER = Buffer.from('BZh9');
const END_MARK = 0x177245385090n;
/** The end mark and the stream's checksum. */
const END_BITS = 80;

let loading: Promise<BZip2> | undefined;

async function load(): Promise<BZip2> {
  const packer = new BZip2();
  const added = ['require', '__dirname'].filter((name) => !(name in globalThis));
  await packer.init();
  // The package sets these globals to load itself, and other code would take them for signs of CommonJS.
  for (const name of added) Reflect.deleteProperty(globalThis, name);
  return packer;
}

async function* piecesOf(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    for (; held.length >= PIECE; held = held.subarray(PIECE)) yield held.subarray(0, PIECE);
  }
  if (held.length > 0) yield held;
}

/** Joins runs of bits that need not end on a byte. */
class BitWriter {
  #held = 0;
  #count = 0;

  /** Adds the first `bits` of `bytes`, and gives back the bytes that are now whole. */
  add(bytes: Buffer, bits: number): Buffer {
    const whole = Buffer.alloc((this.#count + bits) >> 3);
    for (let index = 0, at = 0; index * 8 < bits; index++) {
      const taken = Math.min(8, bits - index * 8);
      this.#held = ((this.#held << taken) | (bytes.readUInt8(index) >> (8 - taken))) & 0xffff;
      this.#count += taken;
      if (this.#count < 8) continue;
      this.#count -= 8;
      whole[at++] = this.#held >> this.#count;
    }
    return whole;
  }

  finish(): Buffer {
    return this.add(Buffer.of(0), (8 - this.#count) % 8);
  }
}

/** How many bits the block of a one-block stream has: all between the header and the end mark. */
function blockBits(stream: Buffer): number {
  const tail = BigInt(`0x${stream.toString('hex', stream.length - 11)}`);
  const padding = [0, 1, 2, 3, 4, 5, 6, 7].find((bits) => BigInt.asUintN(48, tail >> BigInt(32 + bits)) === END_MARK);
  if (padding === undefined) throw new Error('The bzip2 packer wrote no end mark.');
  return (stream.length - HEADER.length) * 8 - END_BITS - padding;
}

/**
 * Packs piece by piece and joins the blocks into one stream. Streams in a row would be valid too,
 * but some readers stop after the first without a word.
 */
export async function* bzipped(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  loading ??= load();
  const packer = await loading;
  const writer = new BitWriter();
  let checksum = 0;
  yield HEADER;
  for await (const piece of piecesOf(chunks)) {
    const stream = Buffer.from(packer.compress(piece, 9, Math.ceil(piece.length * 1.01) + 600));
    const block = stream.subarray(HEADER.length);
    checksum = (((checksum << 1) | (checksum >>> 31)) ^ block.readUInt32BE(6)) >>> 0;
    yield writer.add(block, blockBits(stream));
  }
  const end = Buffer.from(((END_MARK << 32n) | BigInt(checksum)).toString(16), 'hex');
  yield Buffer.concat([writer.add(end, END_BITS), writer.finish()]);
}
