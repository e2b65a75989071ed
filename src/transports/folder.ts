import { createHash } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { link, lstat, mkdir, open, readdir, rename, rm, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { codeOf } from '../model/errors.js';
import { fileSource, type Source, sha256Of } from '../model/source.js';
import { FileChanged, isUnfinished, type Listed, type Mailbox, NameTaken } from './mailbox.js';

const READ_SIZE = 1024 * 1024;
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

export class FolderMailbox implements Mailbox {
  #watcher: FSWatcher | undefined;

  constructor(private readonly folders: { inbox: string; outbox: string }) {}

  async list(): Promise<Listed[]> {
    const { inbox } = this.folders;
    await mkdir(inbox, { recursive: true });
    const names = (await readdir(inbox)).filter((name) => !isUnfinished(name));
    const stats = await Promise.all(names.map((name) => ifThere(lstat(join(inbox, name)))));
    return names.flatMap((name, index) => {
      const file = stats[index];
      return file?.isFile() ? [{ name, size: file.size, modified: file.mtimeMs, stamp: stampOf(file) }] : [];
    });
  }

  read({ name, size, stamp }: Listed): Source {
    const path = join(this.folders.inbox, name);
    return {
      name,
      size,
      async *open() {
        // A link or a pipe may have been put in the file's place since the listing.
        const file = await ifThere(open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK));
        if (!file) throw new FileChanged(name);
        try {
          if (stampOf(await file.stat()) !== stamp) throw new FileChanged(name);
          for (let left = size; left > 0; ) {
            const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(Math.min(READ_SIZE, left)));
            if (bytesRead === 0) throw new FileChanged(name);
            left -= bytesRead;
            yield buffer.subarray(0, bytesRead);
          }
          if (stampOf(await file.stat()) !== stamp) throw new FileChanged(name);
        } finally {
          await file.close();
        }
      },
    };
  }

  async remove({ name, stamp }: Listed): Promise<void> {
    const path = join(this.folders.inbox, name);
    const stats = await ifThere(lstat(path));
    if (stats && stampOf(stats) === stamp) await ifThere(unlink(path));
  }

  async put(source: Source): Promise<void> {
    const { outbox } = this.folders;
    // One name for each file, so that a later try clears what a crash left.
    const temporary = join(outbox, `.gridpost-${createHash('sha1').update(source.name).digest('hex')}.tmp`);
    await mkdir(outbox, { recursive: true });
    await rm(temporary, { force: true });
    try {
      const file = await open(temporary, 'wx');
      try {
        for await (const chunk of source.open()) await file.writeFile(chunk);
        await file.sync();
      } finally {
        await file.close();
      }
      await this.#publish(temporary, source);
    } finally {
      await rm(temporary, { force: true });
    }
  }

  async flush(): Promise<void> {
    if (process.platform === 'win32') return;
    const folder = await open(this.folders.outbox);
    await folder.sync().finally(() => folder.close());
  }

  async watch(wake: () => void): Promise<void> {
    const { watch } = await import('chokidar');
    await mkdir(this.folders.inbox, { recursive: true });
    // A watcher that fails costs only time: the periodic listing finds everything.
    this.#watcher = watch(this.folders.inbox, { depth: 0, ignoreInitial: true, followSymlinks: false })
      .on('add', wake)
      .on('change', wake)
      .on('error', wake);
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
  }

  /** A link, unlike a rename, fails when the name is taken. */
  async #publish(temporary: string, source: Source): Promise<void> {
    const path = join(this.folders.outbox, source.name);
    try {
      return await link(temporary, path);
    } catch (error) {
      if (!['EEXIST', ...NO_HARD_LINKS].includes(codeOf(error) ?? '')) throw error;
    }
    const there = await ifThere(lstat(path));
    if (!there) return rename(temporary, path);
    const same = there.isFile() && (await sha256Of(await fileSource(path))) === (await sha256Of(source));
    if (!same) throw new NameTaken(`A different ${source.name} is in the outbox. Ours follows once that is collected.`);
  }
}
