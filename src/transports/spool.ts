import { randomUUID } from 'node:crypto';
import { type FileHandle, mkdir, open, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { bytesOf, bytesSource, type Source } from '../model/source.js';

const MOST_IN_MEMORY = 4 * 1024 * 1024;
const READ_SIZE = 1024 * 1024;

/** Copies of files, made before a transaction begins, so that the ledger never waits for a mailbox. */
export class Spool {
  readonly #files: FileHandle[] = [];

  constructor(private readonly folder: string) {}

  async copy(source: Source): Promise<Source> {
    const { name } = source;
    if (source.size !== undefined && source.size <= MOST_IN_MEMORY)
      return bytesSource(name, await bytesOf(source.open()));
    const file = await this.#namelessFile();
    for await (const chunk of source.open()) await file.writeFile(chunk);
    const { size } = await file.stat();
    async function* chunks(): AsyncIterable<Buffer> {
      for (let at = 0; at < size; ) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(READ_SIZE), 0, READ_SIZE, at);
        if (bytesRead === 0) throw new Error(`The copy of ${name} is cut short.`);
        at += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    }
    return { name, size, open: chunks };
  }

  async close(): Promise<void> {
    await Promise.all(this.#files.map((file) => file.close()));
  }

  /** The system frees it when it is closed, by a crash too. */
  async #namelessFile(): Promise<FileHandle> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const path = join(this.folder, randomUUID());
    const file = await open(path, 'wx+', 0o600);
    this.#files.push(file);
    await unlink(path);
    return file;
  }
}
