import { Readable } from 'node:stream';
import { FORMAT } from '../codecs/findings.js';
import type { Form } from '../codecs/forms/form.js';
import { translateFile } from '../codecs/translate.js';
import { defaultName } from '../formats/file-names.js';
import type { Report } from '../model/report.js';
import { CHUNK_SIZE } from '../model/source.js';
import { type Options, readOptionsOf } from './options.js';
import type { AnyFormat, HeaderOf, RecordOf, ToWrite } from './record-types.js';
import { RefusedError } from './refused.js';
import { spool } from './spool.js';

export interface NewDocument<Format extends string = string> {
  format: Format;
  /** By default the name is made from the header. */
  name?: string | undefined;
  header?: ToWrite<HeaderOf<Format>> | undefined;
  records: Iterable<ToWrite<RecordOf<Format>>> | AsyncIterable<ToWrite<RecordOf<Format>>>;
}

export interface WriteOptions extends Pick<Options, 'formats' | 'strict' | 'severity' | 'limits'> {
  /** By default `wire`, the format's own syntax. */
  to?: Form | undefined;
}

export interface WrittenFile {
  name: string;
  stream: Readable;
  report: Report;
}

/** A misspelt key would lose its value, and a market refuses a misnamed file. */
const WRITING_SEVERITY = { [FORMAT.unknownField.code]: 'error', [FORMAT.fileName.code]: 'error' } as const;

/** JSON would turn NaN into null without a word, and has no big integers. */
function exactly(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)) ? String(value) : value;
}

async function* asNdjson(head: object, records: Iterable<object> | AsyncIterable<object>): AsyncIterable<string> {
  let text = `${JSON.stringify(head, exactly)}\n`;
  for await (const record of records) {
    text += `${JSON.stringify(record, exactly)}\n`;
    if (text.length < CHUNK_SIZE) continue;
    yield text;
    text = '';
  }
  yield text;
}

/** Checks a document as its receiver would, and gives the file. Throws `RefusedError` if it has errors. */
export async function write<Format extends AnyFormat>(
  { format, name, header, records }: NewDocument<Format>,
  options: WriteOptions = {},
): Promise<WrittenFile> {
  const { to = 'wire', severity, limits } = options;
  // The records are ours to hold, and take more room as text than the file will.
  const unbounded = { ...limits, fileSize: Number.POSITIVE_INFINITY };
  const reading = await readOptionsOf({
    ...options,
    format,
    limits: unbounded,
    severity: { ...WRITING_SEVERITY, ...severity },
  });
  const lines = asNdjson({ name, header: header ?? {} }, records);
  const source = await spool(`${defaultName(reading.catalog.get(format))}.ndjson`, lines, unbounded.fileSize);

  const wire = await translateFile(source, { ...reading, to: 'wire' });
  const { findings, ...verdict } = wire.report();
  const report = { ...verdict, name: wire.name, findings: findings.map(({ line: _, ...finding }) => finding) };
  if (report.status !== 'accepted') {
    source.release?.();
    throw new RefusedError(report);
  }
  const translation = to === 'wire' ? wire : await translateFile(source, { ...reading, to });
  async function* chunks(): AsyncIterable<Buffer> {
    try {
      yield* translation.chunks;
    } finally {
      source.release?.();
    }
  }
  return { name: translation.name, stream: Readable.from(chunks(), { objectMode: false }), report };
}
