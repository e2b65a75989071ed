import { type Post, takeRecipients } from './post.js';
import type { Runtime } from './runtime.js';

/** One round of delivery. It never throws, and answers whether the outbox is fit for another. */
type Serve = (post: Post, eager: boolean) => Promise<boolean>;

/** Delivers in the background of a pass. */
export class EarlyDelivery {
  readonly #idle: Set<Post>;
  readonly #served = new Set<Post>();
  readonly #rounds: Promise<void>[] = [];

  constructor(
    private readonly runtime: Runtime,
    posts: Post[],
    private readonly serve: Serve,
  ) {
    this.#idle = new Set(posts);
  }

  /** Starts a round for each mailbox that has new files, and is not in one. */
  start(): void {
    for (const post of this.#idle) {
      if (takeRecipients(this.runtime, post)) this.#rounds.push(this.#round(post));
    }
  }

  async finish(): Promise<void> {
    await Promise.all(this.#rounds);
  }

  /** A mailbox's first round is eager, so that older files whose names have come free keep their turn. */
  async #round(post: Post): Promise<void> {
    const first = !this.#served.has(post);
    this.#idle.delete(post);
    this.#served.add(post);
    if (await this.serve(post, first)) this.#idle.add(post);
  }
}
