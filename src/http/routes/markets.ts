import { z } from 'zod';
import { csvLine } from '../../codecs/forms/csv-line.js';
import { servesIn } from '../../core/context.js';
import type { Dataset } from '../../core/dataset.js';
import { inputsOf, type JobInput } from '../../core/job.js';
import { mayActAs } from '../../gateway/access/roles.js';
import type { ActiveMarket } from '../../gateway/config/config.js';
import type { Export } from '../../gateway/datasets.js';
import type { Gateway } from '../../gateway/gateway.js';
import { comingDeadlines, overviewOf } from '../../gateway/overview.js';
import type { DataRecord } from '../../model/document.js';
import type { Finding } from '../../model/finding.js';
import { paced } from '../../model/pacing.js';
import { bytesOf, bytesSource } from '../../model/source.js';
import { type Api, HttpError } from '../api.js';
import { download } from '../replies.js';
import { fileName, flag, pairs } from '../schemas.js';

export interface JobSummary {
  name: string;
  summary: string;
  changes: boolean;
  inputs: JobInput[];
}

export interface MarketSummary {
  id: string;
  title: string;
  role: string | undefined;
  datasets: Omit<Dataset, 'rows'>[];
  jobs: JobSummary[];
}

export interface DatasetPage {
  rows: DataRecord[];
  more: boolean;
}

export interface JobAnswer {
  rows: DataRecord[];
  text: string | undefined;
  findings: Finding[];
  /** The content is in base 64. */
  output: { name: string; content: string } | undefined;
}

const datasetId = z.object({ id: z.string() });
const uploaded = z.object({ name: fileName, content: z.base64() });

function summaryOf({ market, config }: ActiveMarket): MarketSummary {
  const jobs = (market.jobs ?? []).filter((job) => servesIn(config, job));
  return {
    id: market.id,
    title: market.title,
    role: config.role,
    datasets: market.datasets
      .filter((dataset) => servesIn(config, dataset))
      .map(({ id, title, columns, curve }) => ({ id, title, columns, curve })),
    jobs: jobs.map((job) => ({ name: job.name, summary: job.summary, changes: job.changes, inputs: inputsOf(job) })),
  };
}

async function pageOf({ batches }: Export, offset: number, limit: number): Promise<DatasetPage> {
  let rows: DataRecord[] = [];
  let skip = offset;
  for await (const batch of paced(batches)) {
    rows = rows.concat(batch.slice(skip));
    skip = Math.max(0, skip - batch.length);
    if (rows.length > limit) break;
  }
  return { rows: rows.slice(0, limit), more: rows.length > limit };
}

async function* linesOf({ columns, batches }: Export, to: 'csv' | 'ndjson'): AsyncIterable<string> {
  const line = (row: DataRecord): string => (to === 'csv' ? csvLine(Object.values(row)) : `${JSON.stringify(row)}\n`);
  if (to === 'csv') yield csvLine([...columns]);
  for await (const rows of paced(batches)) yield rows.map(line).join('');
}

function jobRoute(api: Api, gateway: Gateway): void {
  const { config } = gateway.runtime;
  const schema = {
    summary: "Run one of a market's jobs. One that changes anything needs the role operator",
    params: z.object({ market: z.string(), job: z.string() }),
    querystring: z.object({ dryRun: flag }),
    body: z.record(z.string(), z.unknown()).nullish().describe('Its inputs. A file is { name, content } in base 64'),
  };
  const options = { bodyLimit: config.http.uploadSize, config: { access: 'viewer' }, schema } as const;
  api.post('/api/markets/:market/jobs/:job', options, async ({ caller, params, query, body }): Promise<JobAnswer> => {
    const job = config.markets.get(params.market)?.market.jobs?.find(({ name }) => name === params.job);
    if (!job) throw new HttpError(404, `There is no job "${params.market} ${params.job}".`);
    if (job.changes && !mayActAs(caller, 'operator')) throw new HttpError(403, 'This needs the role operator.');
    const input = { ...body };
    for (const { key } of inputsOf(job).filter(({ kind }) => kind === 'file')) {
      const file = uploaded.safeParse(input[key]).data;
      if (file) input[key] = bytesSource(file.name, Buffer.from(file.content, 'base64'));
    }
    const {
      rows,
      text,
      findings = [],
      output,
    } = await gateway.job({ ...params, input, dryRun: query.dryRun, actor: caller.name });
    return {
      rows,
      text,
      findings,
      output: output && { name: output.name, content: (await bytesOf(output.open())).toString('base64') },
    };
  });
}

export function marketRoutes(api: Api, gateway: Gateway): void {
  const { runtime } = gateway;
  const config = { access: 'viewer' } as const;
  jobRoute(api, gateway);

  api.get(
    '/api/overview',
    { config, schema: { summary: 'Traffic, what needs attention, mailboxes and deadlines' } },
    () => overviewOf(runtime),
  );
  api.get('/api/deadlines', { config, schema: { summary: "The markets' coming deadlines" } }, async () => ({
    now: runtime.clock(),
    deadlines: await comingDeadlines(runtime),
  }));
  api.get('/api/partners', { config, schema: { summary: "The partners' names" } }, async () => [
    ...runtime.config.partners.keys(),
  ]);
  api.get(
    '/api/markets',
    { config, schema: { summary: 'The configured markets, with their datasets and jobs' } },
    async () => [...runtime.config.markets.values()].map(summaryOf),
  );

  const paging = z.object({
    where: pairs,
    offset: z.coerce.number().int().nonnegative().default(0),
    limit: z.coerce.number().int().min(1).max(20_000).default(100),
  });
  const page = { summary: "A page of a dataset's rows", params: datasetId, querystring: paging };
  api.get('/api/datasets/:id', { config, schema: page }, async ({ params, query }) =>
    pageOf(gateway.export(params.id, query.where), query.offset, query.limit),
  );

  const whole = {
    summary: 'A whole dataset',
    params: datasetId,
    querystring: z.object({ where: pairs, to: z.enum(['csv', 'ndjson']).default('csv') }),
  };
  api.get('/api/datasets/:id/export', { config, schema: whole }, ({ params, query }, reply) =>
    download(reply, `${params.id}.${query.to}`, linesOf(gateway.export(params.id, query.where), query.to)),
  );
}
