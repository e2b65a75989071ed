import { messageOf } from '../model/errors.js';
import { chunksOf } from '../store/rows.js';
import { NameTaken, type Staged } from '../transports/outbox.js';
import { Unreachable } from '../transports/volume.js';
import { bodySource } from './journal/bodies.js';
import { markSent, pendingFor } from './journal/deliveries.js';
import { changeFile } from './journal/files.js';
import type { FileRow } from './journal/tables.js';
import { backOff } from './loop.js';
import type { Counter, Post } from './post.js';
import { GATEWAY_ACTOR, type Runtime } from './runtime.js';

const FILES_A_QUERY = 200;
/** What is delivered and not yet recorded goes again after a crash, so it is recorded soon. */
const MILLISECONDS_A_COMMIT = 250;
/** A file that has failed this often may itself be the cause, so those behind it are tried. */
const TRIES_BEFORE_PASSING = 3;

type Failure = [file: FileRow, error: unknown];

/** One round of delivery to one outbox. Files are written side by side, and get their names in order. */
class Round {
  #delivered = 0;
  #sent: FileRow[] = [];
  #failed: Failure[] = [];
  #recordedAt = performance.now();
  /** Names of files that have not gone, which a later file of that name must not overtake. */
  readonly #heldBack = new Set<string>();
  /** The last failure that may be the outbox's. */
  #trouble: unknown;
  #stopped = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly post: Post,
    private readonly signal: AbortSignal,
    private readonly eager: boolean,
    private readonly committed: Counter,
  ) {}

  async run(): Promise<void> {
    let prepared = false;
    for await (const files of this.#due()) {
      if (!prepared) await this.post.outbox.prepare().catch((error: unknown) => this.#fail(files[0], error));
      prepared = true;
      if (!this.#stopped) await this.#deliver(files);
      if (this.#stopped || this.signal.aborted) break;
      if (performance.now() - this.#recordedAt > MILLISECONDS_A_COMMIT) await this.#record();
    }
    await this.#record();
    if (this.#trouble && (this.#stopped || this.#delivered === 0)) throw this.#trouble;
  }

  async *#due(): AsyncIterable<FileRow[]> {
    const { serves, volume } = this.post;
    for (let after = 0; ; ) {
      const files = await pendingFor(this.runtime.store.reader, serves, after, FILES_A_QUERY);
      for (const { name, nextTry } of files) if (!this.eager && nextTry > Date.now()) this.#heldBack.add(name);
      const due = files.filter(({ name }) => !this.#heldBack.has(name));
      yield* chunksOf(due, volume.width);
      if (files.length < FILES_A_QUERY) return;
      after = files.at(-1)?.id ?? after;
    }
  }

  async #deliver(files: FileRow[]): Promise<void> {
    const stage = async ({ body, name }: FileRow): Promise<Staged> =>
      this.post.outbox.stage(await bodySource(this.runtime.store.reader, body, name));
    const written = await Promise.allSettled(files.map((file) => this.post.volume.inTurn(() => stage(file))));
    for (const [index, file] of files.entries()) {
      const staging = written[index];
      if (this.#stopped || this.signal.aborted || this.#heldBack.has(file.name)) {
        if (staging?.status === 'fulfilled' && !(this.#trouble instanceof Unreachable)) await staging.value.discard();
      } else if (staging?.status === 'fulfilled') {
        await staging.value.publish().then(
          () => this.#sent.push(file),
          (error: unknown) => this.#fail(file, error),
        );
      } else this.#fail(file, staging?.reason);
    }
  }

  #fail(file: FileRow | undefined, error: unknown): void {
    if (!file || this.signal.aborted) return;
    this.#failed.push([file, error]);
    this.#heldBack.add(file.name);
    if (error instanceof NameTaken) return;
    this.#trouble = error;
    this.#stopped = error instanceof Unreachable || file.tries < TRIES_BEFORE_PASSING;
  }

  async #record(): Promise<void> {
    const { store, clock, log } = this.runtime;
    const [sent, failed] = [this.#sent, this.#failed];
    if (sent.length + failed.length === 0) return;
    if (sent.length > 0) await this.post.outbox.flush();
    const ids = sent.map(({ id }) => id);
    await store.transaction(async ({ ledger }) => {
      await markSent(ledger, ids, clock(), GATEWAY_ACTOR);
      for (const [{ id, tries }, error] of failed) {
        // A server that is down is not the file's fault, and counts as no try of it.
        const tried = error instanceof Unreachable ? tries : tries + 1;
        const nextTry = error instanceof NameTaken ? Date.now() + backOff(tried) : 0;
        await changeFile(ledger, id, { tries: tried, nextTry, problem: messageOf(error) });
      }
    });
    [this.#sent, this.#failed] = [[], []];
    this.#delivered += sent.length;
    this.committed(sent.length);
    this.#recordedAt = performance.now();
    for (const { id, name, partner } of sent)
      log.info({ file: id, partner }, `File ${id}, ${name} to ${partner}: sent`);
    for (const [{ id, name, partner }, error] of failed)
      log.warn({ file: id, partner }, `File ${id}, ${name} to ${partner}: not delivered. ${messageOf(error)}`);
  }
}

/**
 * Delivers a mailbox's pending files, in order, and answers false if another process is at it. It throws when the
 * outbox fails. A file whose name is taken holds up no other, and waits for its next try unless `eager`.
 */
export async function deliver(runtime: Runtime, post: Post, eager: boolean, committed: Counter): Promise<boolean> {
  const { store } = runtime;
  if ((await pendingFor(store.reader, post.serves, 0, 1)).length === 0) return true;
  const done = await store.exclusively(`deliver:${post.partner.name}`, runtime.signal, async (signal) => {
    await new Round(runtime, post, signal, eager, committed).run();
    return true;
  });
  return done ?? false;
}
