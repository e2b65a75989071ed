import { isUtf8 } from 'node:buffer';
import fs, { type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import type { FSWatcher } from 'chokidar';
import pLimit from 'p-limit';
import { codeOf } from '../model/errors.js';
import { paced } from '../model/pacing.js';
import { CHUNK_SIZE, type Source } from '../model/source.js';
import { chunksOf } from '../store/rows.js';
import { callsFor, type FileCalls, POOLED, READ_PLAIN_FILE } from './file-calls.js';
import { FileChanged, type Listed, type Volume } from './volume.js';

const fsync = promisify(fs.fsync);

const READ_SIZE = 1024 * 1024;
/** For all folders together: with those that are being closed, well within the usual 1,024 open files of a process. */
const inTurn = pLimit(200);
const GONE = ['ENOENT', 'ELOOP'];
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EOPNOTSUPP'];

function stampOf(stats: Stats): string {
  return `${stats.ino}:${stats.size}:${stats.mtimeMs}`;
}

function ifThere<T>(action: Promise<T>): Promise<T | undefined> {
  return action.catch((error: unknown) => {
    if (GONE.includes(codeOf(error) ?? '')) return undefined;
    throw error;
  });
}

/** Folders on this machine, or mounted on it. A folder that is missing is made. */
export class LocalVolume implements Volume {
  readonly remote = false;
  readonly width = 50;
  readonly inTurn = inTurn;
  /** The true paths of the files whose names are not UTF-8, and were read as Latin-1. */
  readonly #latinPaths = new Map<string, Buffer>();
  /** For each folder, as of its last listing. */
  readonly #calls = new Map<string, FileCalls>();
  #watcher: FSWatcher | undefined;

  constructor(private readonly chooseCalls = callsFor) {}

  async names(folder: string): Promise<string[]> {
    const found = await ifThere(fs.promises.readdir(folder, 'buffer'));
    if (!found) await this.makeFolder(folder);
    this.#calls.set(folder, await this.chooseCalls(folder));
    const names = new Set(found?.filter((bytes) => isUtf8(bytes)).map(String));
    for (const path of this.#latinPaths.keys()) if (path.startsWith(`${folder}/`)) this.#latinPaths.delete(path);
    for (const bytes of found?.filter((each) => !isUtf8(each)) ?? []) {
      const name = bytes.toString('latin1');
      if (!names.has(name))
        this.#latinPaths.set(`${folder}/${name}`, Buffer.concat([Buffer.from(`${folder}/`), bytes]));
      names.add(name);
    }
    return [...names];
  }

  async list(folder: string, wanted: (name: string) => boolean): Promise<Listed[]> {
    const names = (await this.names(folder)).filter(wanted);
    const files: (Listed | undefined)[] = [];
    for await (const some of paced(chunksOf(names)))
      files.push(...(await Promise.all(some.map((name) => this.stat(`${folder}/${name}`)))));
    return files.filter((file) => file !== undefined);
  }

  async stat(path: string): Promise<Listed | undefined> {
    const stats = await ifThere(this.#callsAt(path).lstat(this.#onDisk(path)));
    if (!stats?.isFile()) return undefined;
    return { name: basename(path), size: stats.size, modified: stats.mtimeMs, stamp: stampOf(stats) };
  }

  async *read(path: string, { name, size, stamp }: Listed): AsyncIterable<Buffer> {
    const { open, read, fstat, close } = this.#callsAt(path, size);
    const file = await ifThere(open(this.#onDisk(path), READ_PLAIN_FILE));
    if (file === undefined) throw new FileChanged(name);
    try {
      for (let at = 0; at < size; ) {
        const buffer = Buffer.allocUnsafe(Math.min(READ_SIZE, size - at));
        const bytesRead = await read(file, buffer, at);
        if (bytesRead === 0) throw new FileChanged(name);
        at += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
      if (stampOf(await fstat(file)) !== stamp) throw new FileChanged(name);
    } finally {
      await close(file);
    }
  }

  async create(path: string, source: Source): Promise<void> {
    const { write, close } = this.#callsAt(path, source.size ?? Number.POSITIVE_INFINITY);
    // Finding room for a new file can take a local disk long too.
    const file = await POOLED.open(path, 'wx');
    try {
      for await (const chunk of source.open()) await write(file, chunk);
      await fsync(file);
    } finally {
      await close(file);
    }
  }

  /** A link, unlike a rename, fails when the name is taken. */
  async rename(from: string, to: string): Promise<boolean> {
    const { link, lstat, unlink } = this.#callsAt(to);
    try {
      await link(this.#onDisk(from), to);
    } catch (error) {
      if (!['EEXIST', ...NO_HARD_LINKS].includes(codeOf(error) ?? '')) throw error;
      if (await ifThere(lstat(to))) return false;
      await fs.promises.rename(this.#onDisk(from), to);
      return true;
    }
    await ifThere(unlink(this.#onDisk(from)));
    return true;
  }

  async delete(path: string): Promise<void> {
    await ifThere(this.#callsAt(path).erase(this.#onDisk(path)));
  }

  async makeFolder(folder: string): Promise<void> {
    await fs.promises.mkdir(folder, { recursive: true });
  }

  async sync(folder: string): Promise<void> {
    if (process.platform === 'win32') return;
    const handle = await POOLED.open(folder, 'r');
    await fsync(handle).finally(() => POOLED.close(handle));
  }

  async watch(folder: string, wake: () => void): Promise<void> {
    const { watch } = await import('chokidar');
    await this.makeFolder(folder);
    // A watcher that fails costs only time: the periodic listing finds everything.
    this.#watcher = watch(folder, { depth: 0, ignoreInitial: true, followSymlinks: false })
      .on('add', wake)
      .on('change', wake)
      .on('error', wake);
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
  }

  #callsAt(path: string, bytes = 0): FileCalls {
    return (bytes <= CHUNK_SIZE && this.#calls.get(dirname(path))) || POOLED;
  }

  #onDisk(path: string): string | Buffer {
    return this.#latinPaths.get(path) ?? path;
  }
}
