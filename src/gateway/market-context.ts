import { writeDocument } from '../codecs/write.js';
import type { Context, Outgoing, ReadContext } from '../core/context.js';
import type { Handler } from '../core/handler.js';
import type { Source } from '../model/source.js';
import type { Ledger } from '../store/ledger.js';
import type { Transaction } from '../store/store.js';
import type { ActiveMarket } from './config/config.js';
import { nextNumber } from './journal/counters.js';
import type { FileRow } from './journal/tables.js';
import { queue } from './outbox.js';
import type { Runtime } from './runtime.js';
import { markAnswered } from './verdicts.js';

export function readContext(runtime: Runtime, ledger: Ledger, { config }: ActiveMarket): ReadContext {
  return { ledger, config, now: runtime.clock(), formats: runtime.catalog, limits: runtime.config.limits };
}

async function contentOf(outgoing: Outgoing, { catalog }: Runtime): Promise<{ source: Source; format: string | null }> {
  if ('source' in outgoing) return { source: outgoing.source, format: outgoing.format ?? null };
  const { document } = outgoing;
  const stream = 'records' in document ? { ...document, batches: [document.records] } : document;
  return { source: await writeDocument(stream, { catalog, to: 'wire' }), format: document.format };
}

/** Takes the market's lock and gives its rules what they work with. `cause` is the file in hand, if there is one. */
export async function enterMarket(
  runtime: Runtime,
  transaction: Transaction,
  active: ActiveMarket,
  cause?: FileRow,
  handler?: Handler,
): Promise<Context> {
  const market = active.market.id;
  await transaction.lock(`market:${market}`);
  return {
    streak: transaction.streakOf(handler ?? {}),
    ...readContext(runtime, transaction.ledger, active),
    async send(outgoing) {
      const { to, expects } = outgoing;
      return queue(runtime, transaction, { to, expects, market, cause, ...(await contentOf(outgoing, runtime)) });
    },
    answered: (reference, outcome, detail) =>
      markAnswered(runtime, transaction.ledger, { reference, outcome, detail, from: cause }),
    next: (counter) => nextNumber(transaction.ledger, `${market}.${counter}`),
  };
}
