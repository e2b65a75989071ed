import { setMaxListeners } from 'node:events';
import { setImmediate as breathe } from 'node:timers/promises';
import { collect } from './collect.js';
import { deliver } from './deliver.js';
import { doDueWork } from './due-work.js';
import { noting } from './health.js';
import { Loop } from './loop.js';
import type { Post } from './post.js';
import { processSome } from './processing/process.js';
import type { Runtime } from './runtime.js';

/** How often to look for what another process has journalled or queued. */
const LEDGER_POLL = 2000;
const DUE_WORK_POLL = 60_000;

/** Collects, processes, does due work and delivers, until the gateway stops. Each mailbox has its own loops. */
export async function watch(runtime: Runtime, posts: Post[]): Promise<void> {
  setMaxListeners(0, runtime.signal);
  const deliveries = posts.map(
    (post) =>
      new Loop(runtime, `Delivering to ${post.partner.name}`, async () => {
        await deliver(runtime, post, false);
        return LEDGER_POLL;
      }),
  );
  const wakeDeliveries = (): void => {
    for (const loop of deliveries) loop.wake();
  };

  let dueAt = 0;
  // Due work waits for the files that have already arrived, as they may bear on it.
  const processing = new Loop(runtime, 'Processing', async () => {
    while (!runtime.signal.aborted && (await processSome(runtime)).length > 0) {
      wakeDeliveries();
      await breathe();
    }
    if (performance.now() >= dueAt) {
      await doDueWork(runtime);
      dueAt = performance.now() + DUE_WORK_POLL;
      wakeDeliveries();
    }
    return LEDGER_POLL;
  });

  const collections = posts.map(async (post) => {
    const loop = new Loop(runtime, `Collecting from ${post.partner.name}`, async () => {
      const { collected, wait } = await noting(runtime, post, 'inbox', () => collect(runtime, post));
      if (collected > 0) processing.wake();
      return Math.min(wait ?? post.pollMilliseconds, post.pollMilliseconds);
    });
    await post.mailbox.watch?.(() => loop.wake()).catch(() => undefined);
    await loop.run();
  });
  await Promise.all([processing.run(), ...collections, ...deliveries.map((loop) => loop.run())]);
}
