import { messageOf } from '../model/errors.js';
import { paced } from '../model/pacing.js';
import { type Source, sha256Of } from '../model/source.js';
import { chunksOf } from '../store/rows.js';
import type { Transaction } from '../store/store.js';
import type { Waiting } from '../transports/inbox.js';
import { Spool } from '../transports/spool.js';
import { FileChanged, type Listed, Unreachable } from '../transports/volume.js';
import { spoolPath } from './home.js';
import { type Collected, collectedFrom, forgetCollected, noteCollected } from './journal/collected.js';
import { lastArrival } from './journal/files.js';
import type { Counter, Post } from './post.js';
import type { Runtime } from './runtime.js';
import { isTooLarge, journalFile, refuseTooLarge } from './submit.js';

const FILES_A_COMMIT = 500;
const BYTES_A_COMMIT = 16 * 1024 * 1024;

export interface Collection {
  /** Milliseconds until a file that is still settling could be finished. */
  wait: number | undefined;
  /** Why a file could not be read or removed. The others were. */
  problem: string | undefined;
}

interface Fetched {
  file: Listed;
  /** Absent for a file that is too large to read. */
  copy: Source | undefined;
}

function* commitsOf(files: Listed[]): Iterable<Listed[]> {
  let batch: Listed[] = [];
  let bytes = 0;
  for (const file of files) {
    batch.push(file);
    bytes += file.size;
    if (batch.length < FILES_A_COMMIT && bytes < BYTES_A_COMMIT) continue;
    yield batch;
    batch = [];
    bytes = 0;
  }
  if (batch.length > 0) yield batch;
}

/**
 * One poll of one inbox. A file is committed to the journal together with a note that it was collected, and only then
 * removed. The note stays for as long as the file does, so neither a crash nor a refusal to delete brings it in again.
 */
class Poll {
  readonly #result: Collection = { wait: undefined, problem: undefined };
  /** Names whose notes go with the next commit. */
  #gone: string[] = [];
  #lost: Unreachable | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly post: Post,
    private readonly signal: AbortSignal,
  ) {}

  async run(committed: Counter): Promise<Collection> {
    const { partner, inbox, settling } = this.post;
    const fresh = await this.#sort(await inbox.list(), await collectedFrom(this.runtime.store.reader, partner.name));
    const announced = fresh.filter((file) => file.announced);
    const { finished, wait } = settling.sift(announced, performance.now());
    for await (const files of paced(commitsOf(finished))) {
      if (this.signal.aborted || this.#lost) break;
      const spool = new Spool(spoolPath(this.runtime.config.home));
      const kept = await this.#fetch(files, spool)
        .then((fetched) => this.#commit(fetched))
        .finally(() => spool.close());
      committed(kept.length);
      await this.#remove(kept);
    }
    await this.#commit([]);
    if (this.#lost) throw this.#lost;
    return { ...this.#result, wait };
  }

  /** Gives the files that are new, and removes those that an earlier poll has left behind. */
  async #sort(listed: Waiting[], notes: Map<string, Collected>): Promise<Waiting[]> {
    const { partner, inbox, stuck } = this.post;
    const isNoted = (file: Listed): boolean => notes.get(file.name)?.stamp === file.stamp;
    const isKept = (file: Listed): boolean => isNoted(file) && notes.get(file.name)?.sha256 !== null;
    const fresh = listed.filter((file) => !isKept(file) && !(isNoted(file) && isTooLarge(this.runtime, file)));
    const names = new Set(listed.map(({ name }) => name));
    this.#gone = [...notes.keys()].filter((name) => !names.has(name));
    for (const name of this.#gone) stuck.delete(name);
    if (partner.mailbox.after === 'keep') return fresh;

    // Ours may have been removed, and another of the same size and time put in its place: only the bytes tell.
    const leftovers: Listed[] = [];
    await this.#each(listed.filter(isKept), 'read', async (file) => {
      const same =
        stuck.get(file.name) === file.stamp || (await sha256Of(inbox.read(file))) === notes.get(file.name)?.sha256;
      (same ? leftovers : fresh).push(file);
    });
    await this.#remove(leftovers);
    return fresh;
  }

  async #fetch(files: Listed[], spool: Spool): Promise<Fetched[]> {
    const copies = new Map<Listed, Source | undefined>();
    await this.#each(files, 'read', async (file) => {
      copies.set(file, isTooLarge(this.runtime, file) ? undefined : await spool.copy(this.post.inbox.read(file)));
    });
    // After a cut, no file may overtake the one that it hit.
    const cut = this.#lost ? files.findIndex((file) => !copies.has(file)) : -1;
    const whole = cut < 0 ? files.filter((file) => copies.has(file)) : files.slice(0, cut);
    return whole.map((file) => ({ file, copy: copies.get(file) }));
  }

  /** Gives the files that may now leave the inbox. */
  async #commit(fetched: Fetched[]): Promise<Listed[]> {
    if (fetched.length + this.#gone.length === 0) return [];
    await this.runtime.store.transaction((transaction) => this.#journal(transaction, fetched), { signal: this.signal });
    this.#gone = [];
    return fetched.filter(({ copy }) => copy).map(({ file }) => file);
  }

  async #journal({ ledger }: Transaction, fetched: Fetched[]): Promise<void> {
    const partner = this.post.partner.name;
    const notes: Collected[] = [];
    let arrival = await lastArrival(ledger, partner);
    for (const { file, copy } of fetched) {
      arrival = Math.max(arrival + 1, Math.floor(Math.min(file.modified, Date.now())));
      const kept = copy && (await journalFile(this.runtime, ledger, { partner, source: copy, arrival }));
      if (!copy) await refuseTooLarge(this.runtime, ledger, { partner, source: this.post.inbox.read(file), arrival });
      notes.push({ partner, name: file.name, stamp: file.stamp, sha256: kept?.sha256 ?? null });
    }
    await forgetCollected(ledger, partner, this.#gone);
    await noteCollected(ledger, notes);
  }

  async #remove(files: Listed[]): Promise<void> {
    const { partner, inbox, stuck } = this.post;
    if (partner.mailbox.after === 'keep') return;
    await this.#each(files, 'remove', async (file) => {
      stuck.delete(file.name);
      await inbox.remove(file).catch((error: unknown) => {
        // After a cut, nobody knows whether it went.
        if (!(error instanceof Unreachable)) stuck.set(file.name, file.stamp);
        throw error;
      });
      this.#gone.push(file.name);
    });
  }

  /** Does a step for several files at once. One that fails waits for the next poll, and holds up no other. */
  async #each<File extends Listed>(files: File[], verb: string, step: (file: File) => Promise<void>): Promise<void> {
    for await (const group of paced(chunksOf(files, this.post.volume.width))) {
      if (this.#lost) return;
      const guarded = (file: File): Promise<void> =>
        this.post.volume
          .inTurn(() => step(file))
          .catch((error: unknown) => {
            if (error instanceof Unreachable) this.#lost ??= error;
            else if (!(error instanceof FileChanged))
              this.#result.problem ??= `Cannot ${verb} ${file.name}: ${messageOf(error)}`;
          });
      await Promise.all(group.map(guarded));
    }
  }
}

/** Takes the finished files of one inbox, unless another process is at it. `committed` hears of each commit. */
export function collect(
  runtime: Runtime,
  post: Post,
  committed: Counter = () => undefined,
): Promise<Collection | undefined> {
  return runtime.store.exclusively(`collect:${post.partner.name}`, runtime.signal, (signal) =>
    new Poll(runtime, post, signal).run(committed),
  );
}
