import { servesIn } from '../core/context.js';
import { isOutage } from '../store/outage.js';
import { enterMarket } from './market-context.js';
import type { Runtime } from './runtime.js';

/** Offers every market its due work, and gives how many pieces failed. One that fails is undone, and stops no other. */
export async function doDueWork(runtime: Runtime, only?: string): Promise<number> {
  const { config, store, signal, log } = runtime;
  let failures = 0;
  for (const active of config.markets.values()) {
    const { market } = active;
    for (const work of (only ?? market.id) === market.id ? (market.dueWork ?? []) : []) {
      if (signal.aborted || !servesIn(active.config, work)) continue;
      try {
        await store.transaction(async (transaction) => work.run(await enterMarket(runtime, transaction, active)), {
          signal,
        });
      } catch (error) {
        if (isOutage(error) || signal.aborted) throw error;
        log.error({ err: error, market: market.id }, `The due work "${work.name}" of ${market.id} failed`);
        failures += 1;
      }
    }
  }
  return failures;
}
