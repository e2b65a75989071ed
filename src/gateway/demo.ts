import { mkdir, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { writeDocument } from '../codecs/write.js';
import { STAFF } from '../core/context.js';
import type { Demo, DemoFile, DemoStep } from '../core/demo.js';
import type { Market } from '../core/market.js';
import { bytesSource, type Source } from '../model/source.js';
import { partnerNamed } from './config/config.js';
import { foldersOf } from './config/mailboxes.js';
import { doDueWork } from './due-work.js';
import { runJob } from './jobs.js';
import { searchFiles } from './journal/search.js';
import type { Runtime } from './runtime.js';
import { submit } from './submit.js';

const ACTOR = 'demo';

async function demosOf(markets: readonly Market[]): Promise<[market: string, demo: Demo][]> {
  const demos: [string, Demo][] = [];
  for (const market of markets) if (market.demo) demos.push([market.id, await market.demo()]);
  return demos;
}

/** The demo's gridpost.yaml. */
export async function demoConfig(markets: readonly Market[]): Promise<string> {
  const demos = await demosOf(markets);
  const keys = {
    demo: true,
    markets: Object.fromEntries(demos.map(([market, demo]) => [market, demo.config])),
    partners: Object.fromEntries(demos.flatMap(([, demo]) => Object.entries(demo.partners))),
  };
  return `# The demo: every name, id and rate in it is made up. docs/configuration.md describes the keys.\n${stringify(keys)}`;
}

async function sourceOf({ catalog }: Runtime, { file }: DemoFile): Promise<Source> {
  if ('content' in file) return bytesSource(file.name, file.content);
  return writeDocument({ ...file, batches: [file.records] }, { catalog, to: 'wire' });
}

async function relive(runtime: Runtime, market: string, step: DemoStep): Promise<void> {
  const then = { ...runtime, clock: () => step.at };
  if ('dueWork' in step) await doDueWork(then, market);
  else if ('job' in step) await runJob(then, { market, job: step.job, input: step.input, actor: ACTOR });
  else
    await submit(then, await sourceOf(then, step), {
      from: step.from,
      format: step.format,
      settings: step.settings,
      actor: ACTOR,
    });
}

/** Gives an empty ledger the demo's history, and leaves today's files in the inboxes. Answers whether it was empty. */
export async function startDemo(runtime: Runtime): Promise<boolean> {
  const { config, store } = runtime;
  for await (const _ of searchFiles(store.reader, {}, 1)) return false;
  const now = runtime.clock();
  let arrival = Date.now() / 1000 - 60;
  for (const [market, demo] of await demosOf([...config.markets.values()].map((active) => active.market))) {
    for (const step of demo.history(now)) await relive(runtime, market, step);
    for (const file of demo.arrivals(now)) {
      const { inbox } = foldersOf(config, partnerNamed(config, file.from ?? STAFF));
      const source = await sourceOf(runtime, file);
      await mkdir(inbox, { recursive: true });
      await writeFile(join(inbox, source.name), source.open());
      arrival += 0.1;
      await utimes(join(inbox, source.name), arrival, arrival);
    }
  }
  return true;
}
