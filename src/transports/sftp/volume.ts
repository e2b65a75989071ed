import { posix } from 'node:path';
import type { FileEntryWithStats, Stats } from 'ssh2';
import { codeOf } from '../../model/errors.js';
import type { Source } from '../../model/source.js';
import { FileChanged, type Listed, Unreachable, type Volume } from '../volume.js';
import { Session, type SftpServer } from './session.js';

/** Every server takes requests of this size. Many are under way at once, or each would cost a round trip. */
const BLOCK = 32_768;
const BLOCKS_UNDER_WAY = 16;

const STATUS = { endOfFile: '1', noSuchFile: '2', unsupported: '8' };

function unless<T>(status: string, call: Promise<T>): Promise<T | undefined> {
  return call.catch((error: unknown) => {
    if (codeOf(error) === status) return undefined;
    throw error;
  });
}

/** Some servers leave the kind out of the mode. */
function isFile(stats: Stats, longName = '-'): boolean {
  return stats.isFile() || ((stats.mode & 0o170000) === 0 && longName.startsWith('-'));
}

function listed(name: string, { size, mtime = 0 }: Stats): Listed {
  return { name, size, modified: mtime * 1000, stamp: `${size}:${mtime}` };
}

async function readBlock(session: Session, what: string, handle: Buffer, at: number, length: number): Promise<Buffer> {
  const block = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length; ) {
    const count = await session.call<number>(what, (sftp, reply) =>
      sftp.read(handle, block, filled, length - filled, at + filled, reply),
    );
    if (!count) return block.subarray(0, filled);
    filled += count;
  }
  return block;
}

/** Folders on an SFTP server. It connects when it is needed, and hangs up when it is not. */
export class SftpVolume implements Volume {
  readonly remote = true;
  readonly width = 4;
  readonly inTurn: Volume['inTurn'] = (step) => step();
  #session: Session | undefined;

  /** An abort of `signal` cuts the connection, and no other is made. */
  constructor(
    private readonly server: SftpServer,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => void this.close(), { once: true });
  }

  get hostKey(): string | undefined {
    return this.#session?.hostKey;
  }

  async names(folder: string): Promise<string[]> {
    return (await this.#entries(folder)).map(({ filename }) => filename);
  }

  async list(folder: string, wanted: (name: string) => boolean): Promise<Listed[]> {
    return (await this.#entries(folder))
      .filter(({ filename, attrs, longname }) => wanted(filename) && isFile(attrs, longname))
      .map(({ filename, attrs }) => listed(filename, attrs));
  }

  async stat(path: string): Promise<Listed | undefined> {
    const stats = await this.#lstat(path);
    return stats && isFile(stats) ? listed(posix.basename(path), stats) : undefined;
  }

  async *read(path: string, { name, size, stamp }: Listed): AsyncIterable<Buffer> {
    if (name.includes('\ufffd')) throw new Error('Its name is not UTF-8. Have it renamed.');
    if (!Number.isInteger(size)) throw new Error('The server does not tell its size.');
    const [session, what] = [this.#connected(), `read ${path}`];
    const opening = session.call<Buffer>(what, (sftp, reply) => sftp.open(path, 'r', reply));
    const handle = await unless(STATUS.noSuchFile, opening);
    if (!handle) throw new FileChanged(name);
    try {
      for (let at = 0; at < size; ) {
        const blocks: Promise<Buffer>[] = [];
        const from = at;
        for (; at < size && blocks.length < BLOCKS_UNDER_WAY; at = Math.min(at + BLOCK, size))
          blocks.push(readBlock(session, what, handle, at, Math.min(BLOCK, size - at)));
        const bytes = Buffer.concat(await Promise.all(blocks));
        if (bytes.length === at - from) yield bytes;
        else if ((await this.stat(path))?.stamp !== stamp) throw new FileChanged(name);
        else throw new Error(`The server lists ${size} bytes, but gives fewer.`);
      }
      const beyond = await unless(STATUS.endOfFile, readBlock(session, what, handle, size, 1));
      if ((await this.stat(path))?.stamp !== stamp) throw new FileChanged(name);
      if (beyond?.length) throw new Error(`The server lists ${size} bytes, but gives more.`);
    } finally {
      await session.call(what, (sftp, reply) => sftp.close(handle, reply)).catch(() => undefined);
    }
  }

  async create(path: string, source: Source): Promise<void> {
    const [session, what] = [this.#connected(), `write ${path}`];
    const handle = await session.call<Buffer>(what, (sftp, reply) => sftp.open(path, 'w', reply));
    if (!handle) throw new Error(`Cannot ${what}: the server gave no handle.`);
    const close = (): Promise<unknown> => session.call(what, (sftp, reply) => sftp.close(handle, reply));
    const size = await this.#upload(session, what, handle, source).catch(async (error: unknown) => {
      await close().catch(() => undefined);
      throw error;
    });
    await close();
    const kept = (await this.#lstat(path))?.size;
    if (kept !== size) throw new Error(`Cannot ${what}: the server has kept ${kept ?? 0} of ${size} bytes.`);
  }

  /** Some servers overwrite in a rename and others refuse, so we look first, and again after a refusal. */
  async rename(from: string, to: string): Promise<boolean> {
    if (await this.#lstat(to)) return false;
    try {
      await this.#connected().call(`rename a file to ${to}`, (sftp, reply) => sftp.rename(from, to, reply));
      return true;
    } catch (error) {
      if (error instanceof Unreachable || !(await this.#lstat(to))) throw error;
      return false;
    }
  }

  async delete(path: string): Promise<void> {
    const deleting = this.#connected().call(`delete ${path}`, (sftp, reply) => sftp.unlink(path, reply));
    await unless(STATUS.noSuchFile, deleting);
  }

  async makeFolder(folder: string): Promise<void> {
    if (await this.#lstat(folder)) return;
    await this.#connected().call(`make ${folder}`, (sftp, reply) => sftp.mkdir(folder, reply));
  }

  async close(): Promise<void> {
    this.#session?.end('The gateway is stopping');
  }

  #connected(): Session {
    if (this.signal.aborted) throw new Unreachable('The gateway is stopping.');
    if (!this.#session || this.#session.ended) this.#session = new Session(this.server);
    return this.#session;
  }

  #lstat(path: string): Promise<Stats | undefined> {
    const looking = this.#connected().call<Stats>(`look at ${path}`, (sftp, reply) => sftp.lstat(path, reply));
    return unless(STATUS.noSuchFile, looking);
  }

  /** Lists by handle, so that a long listing is not taken for a silence. */
  async #entries(folder: string): Promise<FileEntryWithStats[]> {
    const [session, what] = [this.#connected(), `list ${folder}`];
    const handle = await session.call<Buffer>(what, (sftp, reply) => sftp.opendir(folder, reply));
    const entries: FileEntryWithStats[] = [];
    while (handle) {
      const reading = session.call<FileEntryWithStats[]>(what, (sftp, reply) => sftp.readdir(handle, reply));
      const page = await unless(STATUS.endOfFile, reading);
      if (!page) break;
      entries.push(...page);
    }
    if (handle) await session.call(what, (sftp, reply) => sftp.close(handle, reply));
    // A name that could lead out of the folder is no file of it.
    return entries.filter(({ filename }) => !/[/\\\0]|^\.{0,2}$/.test(filename));
  }

  async #upload(session: Session, what: string, handle: Buffer, source: Source): Promise<number> {
    let size = 0;
    let blocks: [at: number, bytes: Buffer][] = [];
    const send = async (): Promise<void> => {
      await Promise.all(
        blocks.map(([at, bytes]) =>
          session.call(what, (sftp, reply) => sftp.write(handle, bytes, 0, bytes.length, at, reply)),
        ),
      );
      blocks = [];
    };
    for await (const chunk of source.open()) {
      for (let at = 0; at < chunk.length; at += BLOCK) blocks.push([size + at, chunk.subarray(at, at + BLOCK)]);
      size += chunk.length;
      if (blocks.length >= BLOCKS_UNDER_WAY) await send();
    }
    await send();
    const syncing = session.call(what, (sftp, reply) => {
      try {
        sftp.ext_openssh_fsync(handle, reply);
      } catch {
        // The server has no such extension.
        reply(null);
      }
    });
    await unless(STATUS.unsupported, syncing);
    return size;
  }
}
