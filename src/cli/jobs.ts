import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { inputsOf, type Job, type JobInput, type JobResult } from '../core/job.js';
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

function optionFor({ key, kind, required, description }: JobInput): Option {
  const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const value = { flag: '', file: ' <file>', text: ' <value>' }[kind];
  return new Option(`--${name}${value}`, description).makeOptionMandatory(required);
}

async function inputOf(job: Job, operands: string[], options: JobOptions): Promise<Record<string, unknown>> {
  const input: Record<string, unknown> = {};
  for (const { key, kind } of inputsOf(job)) {
    const value = operands[job.arguments?.indexOf(key) ?? -1] ?? options[key];
    if (value !== undefined) input[key] = kind === 'file' ? await fileSource(String(value)) : value;
  }
  return input;
}

async function show(invocation: Invocation, result: JobResult, out: string | undefined): Promise<void> {
  const { rows, text, findings = [] } = result;
  for (const finding of findings)
    invocation.tell(invocation.json ? JSON.stringify(finding) : findingText(undefined, finding));
  invocation.refused = findings.some(({ severity }) => severity === 'error');
  if (out !== undefined && !result.output && !invocation.refused)
    invocation.tell(`These options make no file, so ${out} was not written.`);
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
      const inputs = new Map(inputsOf(job).map((input) => [input.key, input]));
      for (const key of job.arguments ?? []) {
        command.argument(inputs.get(key)?.required ? `<${key}>` : `[${key}]`, inputs.get(key)?.description);
        inputs.delete(key);
      }
      for (const input of inputs.values()) command.addOption(optionFor(input));
      if (job.writesFile) command.option('--out <path>', 'a file to write, or a folder for a file of the right name');
      bind(job.changes ? withDryRun(command) : command, async () => actionFor(market, job));
    }
  }
}
