import { userInfo } from 'node:os';
import { join } from 'node:path';
import type { Market } from '../core/market.js';
import type { ByHand } from '../gateway/by-hand.js';
import { Gateway } from '../gateway/gateway.js';
import { UsageError } from '../model/errors.js';
import type { Invocation } from './invocation.js';
import { logFor } from './log.js';
import { output } from './output.js';
import { printable } from './text/printable.js';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

export interface ChangeOptions {
  dryRun?: boolean;
  save?: string;
}

export function actorName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run us as a user that has no name.
    return `uid ${process.getuid?.()}`;
  }
}

export function byHandOf(invocation: Invocation, { dryRun, save }: ChangeOptions): ByHand {
  const inspect: ByHand['inspect'] = (file, partner) =>
    output(invocation, { name: file.name, chunks: file.open() }, `${join(save ?? '', partner)}/`);
  return { actor: actorName(), dryRun, inspect: save === undefined ? undefined : inspect };
}

export interface Opening {
  /** Log each file, not only what goes wrong. */
  verbose?: boolean;
  /** The market to open in place of a home. */
  homeless?: Market | undefined;
}

/** Opens the gateway for a command. A signal stops it cleanly; a second one ends the process. */
export async function withGateway(
  invocation: Invocation,
  opening: Opening,
  work: (gateway: Gateway) => Promise<void>,
): Promise<void> {
  const options = {
    clock: invocation.clock,
    log: logFor(invocation, opening.verbose ? 'info' : 'warn'),
    progress: (name: string, records: number) =>
      invocation.progress(() => `${printable(name)}: ${records.toLocaleString('en')} records`),
  };
  const gateway = await (opening.homeless
    ? Gateway.homeless(opening.homeless, options)
    : Gateway.open(invocation.home, options));
  const stop = (): void => gateway.stop();
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    await work(gateway);
  } catch (error) {
    throw gateway.runtime.signal.aborted ? new UsageError('Stopped. The work in hand was rolled back.') : error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    await gateway.close();
  }
}
