import { hash, randomUUID } from 'node:crypto';
import { type Source, sha256Of } from '../model/source.js';
import { FileChanged, Unreachable, type Volume } from './volume.js';

/** A different file of that name is in the outbox. */
export class NameTaken extends Error {
  override name = 'NameTaken';
}

/** A file that is written in full under a temporary name. */
export interface Staged {
  /** Gives it its name. The same bytes already under that name count as delivered. */
  publish(): Promise<void>;
  discard(): Promise<void>;
}

/** The folder to which we deliver a partner's files. Nobody ever sees part of a file under its name. */
export class Outbox {
  readonly #prefix: string;

  /** `owner` marks our temporary files, so that we clear no one else's. */
  constructor(
    private readonly volume: Volume,
    private readonly folder: string,
    owner: string,
  ) {
    this.#prefix = `.gridpost-${hash('sha1', owner).slice(0, 8)}-`;
  }

  /** Clears what a crash or a cut connection left, before a round. An outbox that may not be listed is left as it is. */
  async prepare(): Promise<void> {
    try {
      const leftovers = (await this.volume.names(this.folder)).filter((name) => name.startsWith(this.#prefix));
      for (const name of leftovers) await this.volume.delete(`${this.folder}/${name}`);
    } catch (error) {
      if (error instanceof Unreachable) throw error;
    }
  }

  async stage(source: Source): Promise<Staged> {
    // Never the same name twice: a node that has lost its lock may still be writing.
    const temporary = `${this.folder}/${this.#prefix}${randomUUID()}.tmp`;
    // What cannot be deleted now is cleared in the next round.
    const discard = (): Promise<void> => this.volume.delete(temporary).catch(() => undefined);
    const undo = async (error: unknown): Promise<never> => {
      if (!(error instanceof Unreachable)) await discard();
      throw error;
    };
    await this.volume.create(temporary, source).catch(undo);
    return { publish: () => this.#publish(temporary, source).catch(undo), discard };
  }

  /** Makes what was published survive a power cut. */
  async flush(): Promise<void> {
    await this.volume.sync?.(this.folder);
  }

  async #publish(temporary: string, source: Source): Promise<void> {
    const path = `${this.folder}/${source.name}`;
    if (await this.volume.rename(temporary, path)) return;
    if (await this.#holds(path, source)) return this.volume.delete(temporary);
    throw new NameTaken(`A different ${source.name} is in the outbox. Ours follows once that is collected.`);
  }

  async #holds(path: string, source: Source): Promise<boolean> {
    const there = await this.volume.stat(path);
    if (!there || there.size !== (source.size ?? there.size)) return false;
    try {
      return (await sha256Of({ ...there, open: () => this.volume.read(path, there) })) === (await sha256Of(source));
    } catch (error) {
      if (error instanceof FileChanged) return false;
      throw error;
    }
  }
}
