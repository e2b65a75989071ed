import { z } from 'zod';
import type { DataRecord } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Source } from '../model/source.js';
import type { Context, MarketConfig, Role } from './context.js';

export interface JobResult {
  /** What `--json` prints, a line each. People get them as a table, unless there is `text`. */
  rows: DataRecord[];
  text?: string;
  /** An error among them makes the command exit with 1. */
  findings?: Finding[];
  /** A file for whoever ran the job, in place of the rows. It must not read the ledger once `run` has returned. */
  output?: Source;
}

/** One of a market's own commands: `gridpost <market> <name>`. It runs in one transaction. */
export interface Job<Config extends MarketConfig = MarketConfig, Input = unknown> {
  name: string;
  summary: string;
  role?: Role;
  /** Each key is an option, and its description the help. `z.boolean()` makes a flag; other values come as text. */
  input: z.ZodType<Input> & Pick<z.ZodObject, 'shape'>;
  /** The keys that are given by position. */
  arguments?: readonly string[];
  /** It changes state or sends files. Such a job gets `--dry-run`; whatever another one writes is undone. */
  changes: boolean;
  /** Its result has an `output`, so it gets `--out`. */
  writesFile?: boolean;
  /** Without a home it runs on an empty ledger. */
  homeless?: boolean;
  /** A `UsageError` undoes everything and exits with 2. */
  run(input: Input, context: Context<Config>): Promise<JobResult>;
}

function isSource(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'open' in value && typeof value.open === 'function';
}

/** An input that is a file: a path on the command line, and a `Source` to the job. */
export function fileInput(description: string): z.ZodType<Source> {
  return z.custom<Source>(isSource, 'Give a file').meta({ description, file: true });
}

/** One input of a job, as a command line or a form asks for it. */
export interface JobInput {
  key: string;
  kind: 'flag' | 'file' | 'text';
  required: boolean;
  description: string | undefined;
  choices: string[] | undefined;
}

export function inputsOf(job: Job): JobInput[] {
  return Object.entries<z.ZodType>(job.input.shape).map(([key, schema]) => {
    const described = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
    const plain = described.type === 'boolean' ? 'flag' : 'text';
    const { description, file, enum: choices } = described;
    return {
      key,
      kind: file ? 'file' : plain,
      required: !schema.safeParse(undefined).success,
      description,
      choices: choices?.map(String),
    };
  });
}
