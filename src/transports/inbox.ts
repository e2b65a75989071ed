import type { Source } from '../model/source.js';
import { isUnfinished, safeName } from './names.js';
import type { Listed, Volume } from './volume.js';

export interface InboxOptions {
  /** A file is ready once there is another of its name with this ending. */
  doneFile?: string | undefined;
  /** Where a collected file is moved to. Without it, the file is deleted. */
  archive?: string | undefined;
}

export interface Waiting extends Listed {
  /** It has its done-file, or needs none. */
  announced: boolean;
}

/** The folder from which we collect a partner's files. */
export class Inbox {
  constructor(
    private readonly volume: Volume,
    private readonly folder: string,
    private readonly options: InboxOptions = {},
  ) {}

  /** The regular files, less done-files and those that are still being written under another name. */
  async list(): Promise<Waiting[]> {
    const { doneFile } = this.options;
    const isDoneFile = (name: string): boolean => doneFile !== undefined && name.endsWith(doneFile);
    const files = await this.volume.list(this.folder, (name) => isDoneFile(name) || !isUnfinished(name));
    const names = new Set(files.map(({ name }) => name));
    return files
      .filter(({ name }) => !isDoneFile(name))
      .map((file) => ({ announced: doneFile === undefined || names.has(file.name + doneFile), ...file }));
  }

  /** Reading throws `FileChanged` unless it gives exactly the file that was listed. */
  read(file: Listed): Source {
    return { name: file.name, size: file.size, open: () => this.volume.read(`${this.folder}/${file.name}`, file) };
  }

  /** Takes a file out, unless it has changed since it was listed. */
  async remove({ name, stamp }: Listed): Promise<void> {
    const { volume } = this;
    const { doneFile, archive } = this.options;
    const path = `${this.folder}/${name}`;
    if ((await volume.stat(path))?.stamp !== stamp) return;
    // The done-file goes first: left behind, it would announce the next file of that name too early.
    if (doneFile) await volume.delete(path + doneFile);
    if (!archive) return volume.delete(path);
    await volume.makeFolder(archive);
    let moved = await volume.rename(path, `${archive}/${name}`);
    for (let copy = 2; !moved; copy++) moved = await volume.rename(path, `${archive}/${safeName(`${name}~${copy}`)}`);
  }

  /** Calls `wake` when the folder may have changed, where the volume can tell. */
  async watch(wake: () => void): Promise<void> {
    await this.volume.watch?.(this.folder, wake);
  }
}
