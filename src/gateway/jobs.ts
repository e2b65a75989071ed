import { servesIn } from '../core/context.js';
import type { JobResult } from '../core/job.js';
import { UsageError } from '../model/errors.js';
import { type ByHand, byHand, UNNAMED_ACTOR } from './by-hand.js';
import { addEvent } from './journal/files.js';
import { enterMarket } from './market-context.js';
import type { Runtime } from './runtime.js';

export interface JobCall extends ByHand {
  market: string;
  job: string;
  input: Record<string, unknown>;
}

/** Runs one of a market's own jobs, in one transaction. */
export function runJob(runtime: Runtime, call: JobCall): Promise<JobResult> {
  const active = runtime.config.markets.get(call.market);
  if (!active)
    throw new UsageError(`The market ${call.market} is not configured. Add it under markets in gridpost.yaml.`);
  const job = active.market.jobs?.find(({ name }) => name === call.job);
  if (!job) throw new UsageError(`${call.market} has no job "${call.job}".`);
  if (!servesIn(active.config, job)) {
    throw new UsageError(
      `\`${call.market} ${job.name}\` is the ${job.role}'s job, and markets.${call.market}.role is ${active.config.role}.`,
    );
  }
  const input = job.input.safeParse(call.input);
  if (!input.success)
    throw new UsageError(input.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'));

  return byHand(runtime, { ...call, dryRun: call.dryRun || !job.changes }, async (transaction) => {
    const result = await job.run(input.data, await enterMarket(runtime, transaction, active));
    const event = {
      file: null,
      at: runtime.clock(),
      actor: call.actor ?? UNNAMED_ACTOR,
      action: `${call.market} ${job.name}`,
    };
    await addEvent(transaction.ledger, { ...event, detail: JSON.stringify(call.input) });
    return result;
  });
}
