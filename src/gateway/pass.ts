import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../model/errors.js';
import type { Status } from '../model/report.js';
import { collect } from './collect.js';
import { deliver } from './deliver.js';
import { doDueWork } from './due-work.js';
import { noting } from './health.js';
import type { Post } from './post.js';
import { processSome } from './processing/process.js';
import type { Runtime } from './runtime.js';

export interface PassSummary {
  collected: number;
  processed: Partial<Record<Status, number>>;
  delivered: number;
  /** Mailboxes that could not be reached, and due work that failed. The log says why. */
  problems: number;
}

/** Does `step` for every partner at once, so that one that fails or is slow delays no other. */
async function eachPost(
  runtime: Runtime,
  posts: Post[],
  step: (post: Post) => Promise<number>,
): Promise<{ total: number; problems: number }> {
  const tally = { total: 0, problems: 0 };
  const guarded = async (post: Post): Promise<void> => {
    try {
      const count = await step(post);
      tally.total += count;
    } catch (error) {
      if (runtime.signal.aborted) return;
      runtime.log.error({ partner: post.partner.name }, `The mailbox of ${post.partner.name}: ${messageOf(error)}`);
      tally.problems += 1;
    }
  };
  await Promise.all(posts.map(guarded));
  return tally;
}

/** Looks twice, a settle period apart, if the first look finds anything. */
async function collectSettled(runtime: Runtime, post: Post): Promise<number> {
  const first = await noting(runtime, post, 'inbox', () => collect(runtime, post));
  if (first.wait === undefined) return first.collected;
  // A timer may fire a moment early.
  await sleep(post.settleMilliseconds + 2, undefined, { signal: runtime.signal });
  return first.collected + (await collect(runtime, post)).collected;
}

export async function deliverAll(runtime: Runtime, posts: Post[]): Promise<{ total: number; problems: number }> {
  return eachPost(runtime, posts, (post) => deliver(runtime, post, true));
}

/** One pass: collect, process, do due work, deliver. */
export async function runOnce(runtime: Runtime, posts: Post[]): Promise<PassSummary> {
  const collection = await eachPost(runtime, posts, (post) => collectSettled(runtime, post));
  const processed: PassSummary['processed'] = {};
  while (!runtime.signal.aborted) {
    const reports = await processSome(runtime);
    if (reports.length === 0) break;
    for (const { status } of reports) processed[status] = (processed[status] ?? 0) + 1;
  }
  const failures = await doDueWork(runtime);
  const delivery = await deliverAll(runtime, posts);
  const problems = collection.problems + failures + delivery.problems;
  return { collected: collection.total, processed, delivered: delivery.total, problems };
}
