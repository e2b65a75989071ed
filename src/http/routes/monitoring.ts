import { sql } from 'kysely';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { overdueAnswers } from '../../gateway/journal/answers.js';
import { mailboxStates } from '../../gateway/journal/mailboxes.js';
import { countAttention, countByStatus } from '../../gateway/overview.js';
import type { Runtime } from '../../gateway/runtime.js';
import { INCOMING_STATUSES, OUTGOING_STATUSES } from '../../model/report.js';
import { millisecondsOf } from '../../model/time.js';
import type { Api } from '../api.js';

/** The figures come from the ledger, so every node gives the same. */
function addLedgerMetrics(registry: Registry, { store: { reader }, clock }: Runtime): void {
  const gauge = (name: string, help: string, labelNames: string[], fill: (gauge: Gauge) => Promise<void>): void => {
    const made: Gauge = new Gauge({
      name: `gridpost_${name}`,
      help,
      labelNames,
      registers: [registry],
      collect: () => fill(made),
    });
  };
  gauge('files', 'Files in the journal, by status.', ['status'], async (files) => {
    const counts = await countByStatus(reader);
    for (const status of [...INCOMING_STATUSES, ...OUTGOING_STATUSES]) files.set({ status }, counts[status] ?? 0);
  });
  gauge(
    'files_needing_attention',
    'Refused, failed, held or undeliverable files that nobody has dismissed.',
    [],
    async (files) => files.set(await countAttention(reader)),
  );
  gauge('answers_overdue', 'Files of ours whose answer is overdue.', [], async (answers) =>
    answers.set((await overdueAnswers(reader, clock())).length),
  );
  gauge('mailbox_up', 'Whether collecting and delivering work.', ['partner'], async (up) => {
    for (const { partner, problem } of await mailboxStates(reader)) up.set({ partner }, Number(problem === null));
  });
  gauge('mailbox_last_poll_seconds', 'The Unix time of the last good poll.', ['partner'], async (polls) => {
    for (const { partner, lastPoll } of await mailboxStates(reader)) {
      if (lastPoll) polls.set({ partner }, millisecondsOf(lastPoll) / 1000);
    }
  });
}

export function monitoringRoutes(api: Api, runtime: Runtime): void {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  addLedgerMetrics(registry, runtime);
  const help = 'The time taken to answer a request.';
  const durations = new Histogram({
    name: 'gridpost_http_seconds',
    help,
    labelNames: ['route', 'code'],
    registers: [registry],
  });
  api.addHook('onResponse', async ({ routeOptions }, reply) => {
    durations.observe({ route: routeOptions.url ?? 'none', code: reply.statusCode }, reply.elapsedTime / 1000);
  });

  api.get(
    '/metrics',
    { config: { access: 'viewer' }, schema: { summary: 'Metrics for Prometheus' } },
    async (_request, reply) => reply.type(registry.contentType).send(await registry.metrics()),
  );

  const health = { summary: 'Whether the gateway can reach its ledger' };
  api.get('/health', { config: { access: 'public', rateLimit: false }, schema: health }, async (_request, reply) => {
    try {
      await sql`select 1`.execute(runtime.store.reader);
      return { status: 'ok' };
    } catch {
      return reply.code(503).send({ status: 'The ledger cannot be reached.' });
    }
  });
}
