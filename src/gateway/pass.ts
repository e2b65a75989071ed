import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../model/errors.js';
import type { Status } from '../model/report.js';
import { raiseOverdue } from './alerts/alerts.js';
import { sendAlerts, WebhookFailed } from './alerts/webhook.js';
import { doDueWork } from './due-work.js';
import { EarlyDelivery } from './early-delivery.js';
import { pollInbox, serveOutbox, warnOfOrphans } from './health.js';
import type { Post } from './post.js';
import { processSome } from './processing/process.js';
import { prune } from './retention.js';
import type { Runtime } from './runtime.js';

/** How long the files that are in wait for a slow server's, which may have arrived before them. */
const PATIENCE_MILLISECONDS = 2000;

export interface PassSummary {
  collected: number;
  processed: Partial<Record<Status, number>>;
  delivered: number;
  /** Mailboxes, due work and a webhook that failed, and partners that are missing. The log says which. */
  problems: number;
}

/** The steps of a pass, and what they have come to. A mailbox that fails is counted, and stops no other. */
class Pass {
  readonly summary: PassSummary = { collected: 0, processed: {}, delivered: 0, problems: 0 };
  /** Outboxes that have failed, and wait for the next pass. */
  readonly #failed = new Set<Post>();

  constructor(private readonly runtime: Runtime) {}

  /** Looks twice, a settle period apart, if the first look finds anything. */
  collect(post: Post): Promise<void> {
    const { runtime, summary } = this;
    const count = (files: number): void => {
      summary.collected += files;
    };
    return this.#guarded(post, async () => {
      let poll = await pollInbox(runtime, post, count);
      if (poll.wait !== undefined) {
        // A timer may fire a moment early.
        await sleep(post.settling.milliseconds + 2, undefined, { signal: runtime.signal });
        poll = await pollInbox(runtime, post, count);
      }
      if (poll.problem) summary.problems += 1;
    });
  }

  /** A backlog takes many commits, so the answers of each go to these folders while the next is processed. */
  async process(folders: Post[]): Promise<void> {
    const { runtime, summary } = this;
    const early = new EarlyDelivery(runtime, folders, (post, eager) => this.#serve(post, eager));
    try {
      for (let commits = 1; !runtime.signal.aborted; commits++) {
        const reports = await processSome(runtime);
        if (reports.length === 0) return;
        for (const { status } of reports) summary.processed[status] = (summary.processed[status] ?? 0) + 1;
        if (commits > 1) early.start();
      }
    } finally {
      await early.finish();
    }
  }

  async deliver(posts: Post[]): Promise<void> {
    await Promise.all(posts.map((post) => this.#serve(post, true)));
  }

  async alert(): Promise<void> {
    await raiseOverdue(this.runtime);
    await sendAlerts(this.runtime).catch((error: unknown) => {
      if (!(error instanceof WebhookFailed)) throw error;
      this.runtime.log.error(error.message);
      this.summary.problems += 1;
    });
  }

  async #serve(post: Post, eager: boolean): Promise<boolean> {
    if (this.#failed.has(post)) return false;
    const count = (files: number): void => {
      this.summary.delivered += files;
    };
    await this.#guarded(post, () =>
      serveOutbox(this.runtime, post, eager, count).catch((error: unknown) => {
        this.#failed.add(post);
        throw error;
      }),
    );
    return !this.#failed.has(post);
  }

  async #guarded({ partner }: Post, step: () => Promise<void>): Promise<void> {
    await step().catch((error: unknown) => {
      if (this.runtime.signal.aborted) return;
      this.runtime.log.error({ partner: partner.name }, `The mailbox of ${partner.name}: ${messageOf(error)}`);
      this.summary.problems += 1;
    });
  }
}

/** Waits for `work`, but no longer than this. */
function atMost(milliseconds: number, work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    work.then(resolve).then(() => clearTimeout(timer));
  });
}

/** Delivers what is pending to these mailboxes, and gives how many files went. */
export async function deliverAll(runtime: Runtime, posts: Post[]): Promise<number> {
  const pass = new Pass(runtime);
  await pass.deliver(posts);
  return pass.summary.delivered;
}

/** One pass: collect, process, do due work, deliver. While a server is slow, the other mailboxes go ahead of it. */
export async function runOnce(runtime: Runtime, posts: Post[]): Promise<PassSummary> {
  const pass = new Pass(runtime);
  const busy = new Set(posts);
  const collecting = (some: Post[]): Promise<unknown> =>
    Promise.all(some.map((post) => pass.collect(post).then(() => busy.delete(post))));
  const local = posts.filter(({ volume }) => !volume.remote);
  const remote = collecting(posts.filter(({ volume }) => volume.remote));
  const settling = Math.max(...posts.map((post) => post.settling.milliseconds));
  await Promise.all([collecting(local), atMost(settling + PATIENCE_MILLISECONDS, remote)]);
  if (busy.size > 0) {
    await pass.process(local);
    await Promise.all([pass.deliver(posts.filter((post) => !busy.has(post))), remote]);
  }
  await pass.process(local);
  const troubles = (await doDueWork(runtime)) + (await warnOfOrphans(runtime));
  await pass.deliver(posts);
  if (!runtime.signal.aborted) await pass.alert();
  await prune(runtime);
  return { ...pass.summary, problems: pass.summary.problems + troubles };
}
