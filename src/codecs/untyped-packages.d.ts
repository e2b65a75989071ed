declare module 'seek-bzip' {
  /** The decoder of one stream. Its public functions want the whole file in memory; these are the steps they take. */
  export default class Bunzip {
    constructor(
      input: { readByte(): number; read(buffer: Buffer, offset: number, length: number): number },
      output: { writeByte(byte: number): void },
    );
    readonly reader: { read(bits: number): number };
    readonly streamCRC: number;
    /** Reads the next block's tables; false at the end of the stream. */
    _init_block(): boolean;
    /** Writes the block out and checks its sum. */
    _read_bunzip(): void;
  }
}

declare module 'bzip2-wasm' {
  export default class BZip2 {
    init(): Promise<void>;
    compress(bytes: Uint8Array, blockSize: number, room: number): Uint8Array;
  }
}
