import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { z } from 'zod';
import type { Job, JobResult } from '../core/job.js';
import type { Market } from '../core/market.js';
import { MARKETS } from '../core/markets.js';
import { configPath } from '../gateway/home.js';
import { fileSource } from '../model/source.js';
import type { Action, Bind } from './command.js';
import { withDryRun } from './commands.js';
import type { Invocation } from './invocation.js';
import { output } from './output.js';
import { findingText } from './text/findings.js';
import { table } from './text/table.js';
import { byHandOf, type ChangeOptions, withGateway } from './with-gateway.js';

type JobOptions = ChangeOptions & { out?: string } & Record<string, unknown>;

function optionFor(key: string, schema: z.ZodType): Option {
  const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const isFlag = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }).type === 'boolean';
  const option = new Option(isFlag ? `--${name}` : `--${name} <value>`, schema.description);
  return option.makeOptionMandatory(!schema.safeParse(undefined).success);
}

async function inputOf(job: Job, operands: string[], options: JobOptions): Promise<Record<string, unknown>> {
  const input: Record<string, unknown> = {};
  for (const [key, schema] of Object.entries<z.ZodType>(job.input.shape)) {
    const value = operands[job.arguments?.indexOf(key) ?? -1] ?? options[key];
    const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
    if (value !== undefined) input[key] = z.globalRegistry.get(inner)?.file ? await fileSource(String(value)) : value;
  }
  return input;
}

async function show(invocation: Invocation, result: JobResult, out: string | undefined): Promise<void> {
  const { rows, text, findings = [] } = result;
  for (const finding of findings)
    invocation.tell(invocation.json ? JSON.stringify(finding) : findingText(undefined, finding));
  invocation.refused = findings.some(({ severity }) => severity === 'error');
  if (result.output) await output(invocation, { name: result.output.name, chunks: result.output.open() }, out);
  else if (invocation.json) for (const row of rows) await invocation.write(`${JSON.stringify(row)}\n`);
  else await invocation.write(`${text ?? (rows.length > 0 ? table(rows) : 'Nothing to report.')}\n`);
}

function actionFor(market: Market, job: Job): Action<JobOptions> {
  return async (invocation, operands, options) => {
    const input = await inputOf(job, operands, options);
    const homeless = job.homeless && !existsSync(configPath(invocation.home)) ? market : undefined;
    await withGateway(invocation, { homeless }, async (gateway) => {
      const result = await gateway.job({ market: market.id, job: job.name, input, ...byHandOf(invocation, options) });
      await show(invocation, result, options.out);
      if (job.changes && !options.dryRun) await gateway.deliver();
    });
  };
}

/** Makes a command of each market's jobs. */
export function addJobs(program: Command, bind: Bind): void {
  for (const market of MARKETS.filter(({ jobs }) => jobs?.length)) {
    const group = program.command(market.id).description(`${market.title}: jobs`);
    for (const job of market.jobs ?? []) {
      const command = group.command(job.name).description(job.summary);
      const schemas = new Map(Object.entries<z.ZodType>(job.input.shape));
      for (const key of job.arguments ?? []) {
        const schema = schemas.get(key);
        command.argument(schema?.safeParse(undefined).success ? `[${key}]` : `<${key}>`, schema?.description);
        schemas.delete(key);
      }
      for (const [key, schema] of schemas) command.addOption(optionFor(key, schema));
      if (job.writesFile) command.option('--out <path>', 'a file to write, or a folder for a file of the right name');
      bind(job.changes ? withDryRun(command) : command, async () => actionFor(market, job));
    }
  }
}
