import { setImmediate as breathe } from 'node:timers/promises';
import { HOUR, MINUTE } from '../model/time.js';
import { raiseOverdue } from './alerts/alerts.js';
import { sendAlerts } from './alerts/webhook.js';
import { doDueWork } from './due-work.js';
import { pollInbox, serveOutbox, warnOfOrphans } from './health.js';
import { Loop } from './loop.js';
import { type Post, takeRecipients } from './post.js';
import { processSome } from './processing/process.js';
import { prune } from './retention.js';
import type { Runtime } from './runtime.js';

/** How often to look for what another process has journalled or queued. */
const LEDGER_POLL = 2000;

function every(runtime: Runtime, milliseconds: number, name: string, task: () => Promise<unknown>): Loop {
  return new Loop(runtime, name, () => task().then(() => milliseconds));
}

/** Collects, processes, does due work and delivers, until the gateway stops. Each mailbox has its own loops. */
export async function watch(runtime: Runtime, posts: Post[]): Promise<void> {
  const deliveries = posts.map((post) =>
    every(runtime, LEDGER_POLL, `Delivering to ${post.partner.name}`, () => serveOutbox(runtime, post, false)),
  );
  const wakeDeliveries = (): void => {
    for (const [index, post] of posts.entries()) if (takeRecipients(runtime, post)) deliveries[index]?.wake();
  };

  let dueAt = 0;
  // Due work waits for the files that have already arrived, as they may bear on it.
  const processing = every(runtime, LEDGER_POLL, 'Processing', async () => {
    while (!runtime.signal.aborted && (await processSome(runtime)).length > 0) {
      wakeDeliveries();
      await breathe();
    }
    if (performance.now() < dueAt) return;
    await doDueWork(runtime);
    dueAt = performance.now() + MINUTE;
    wakeDeliveries();
  });

  const collections = posts.map(async (post) => {
    const loop = new Loop(runtime, `Collecting from ${post.partner.name}`, async () => {
      const { wait } = await pollInbox(runtime, post, () => processing.wake());
      return Math.min(wait ?? post.pollMilliseconds, post.pollMilliseconds);
    });
    await post.inbox.watch(() => loop.wake()).catch(() => undefined);
    await loop.run();
  });

  const upkeep = [
    every(runtime, MINUTE, 'Looking for what is overdue', () => raiseOverdue(runtime)),
    every(runtime, LEDGER_POLL, 'Calling the webhook', () => sendAlerts(runtime)),
    every(runtime, HOUR, 'Tidying the ledger', () => warnOfOrphans(runtime).then(() => prune(runtime))),
  ];
  await Promise.all([...collections, ...[processing, ...deliveries, ...upkeep].map((loop) => loop.run())]);
}
