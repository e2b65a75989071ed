import { deliver } from './deliver.js';
import { type Post, takeRecipients } from './post.js';
import type { Runtime } from './runtime.js';

/** Delivers in the background of a pass. An outbox that fails is left to the pass's own round, which reports it. */
export class EarlyDelivery {
  #delivered = 0;
  readonly #idle: Set<Post>;
  readonly #rounds: Promise<void>[] = [];

  constructor(
    private readonly runtime: Runtime,
    posts: Post[],
  ) {
    this.#idle = new Set(posts);
  }

  /** Starts a round for each mailbox that has new files, and is not in one. */
  start(): void {
    for (const post of this.#idle) {
      if (takeRecipients(this.runtime, post)) this.#rounds.push(this.#round(post));
    }
  }

  /** Waits for the rounds, and gives how many files went. */
  async finish(): Promise<number> {
    await Promise.all(this.#rounds);
    return this.#delivered;
  }

  async #round(post: Post): Promise<void> {
    this.#idle.delete(post);
    const sent = await deliver(this.runtime, post, false).catch(() => undefined);
    if (sent === undefined) return;
    this.#delivered += sent;
    this.#idle.add(post);
  }
}
