import { memberOf } from '../codecs/intake/archives.js';
import { openFile } from '../codecs/open.js';
import { openOptions } from '../codecs/read-options.js';
import { reportOn, reportOnArchive } from '../codecs/validate.js';
import type { DataRecord } from '../model/document.js';
import { UsageError } from '../model/errors.js';
import type { Report } from '../model/report.js';
import { type Input, sourceOf } from './input.js';
import { type Options, readOptionsOf } from './options.js';
import type { AnyFormat, HeaderOf, RecordOf } from './record-types.js';
import { RefusedError } from './refused.js';

export interface ReadOptions<Format extends string = string> extends Options<Format> {
  /** Which file of an archive, if it has several. */
  member?: string | undefined;
  /** A file with some bad records gives its good ones, in place of an error. */
  partial?: boolean | undefined;
}

export interface ReadDocument<Format extends string = string> {
  format: Format;
  name: string;
  header: HeaderOf<Format>;
  /** The accepted records. They are read as they are asked for, and once. */
  records: AsyncIterable<RecordOf<Format>>;
  report: Report;
}

/**
 * Checks a whole file, and then gives its records. Throws `RefusedError` if it has errors,
 * so that nothing is taken from a file whose last line shows it to be wrong.
 */
export function read<Format extends AnyFormat = string>(
  input: Input,
  options?: ReadOptions<Format>,
): Promise<ReadDocument<Format>>;
export async function read(input: Input, options: ReadOptions = {}): Promise<ReadDocument> {
  const reading = await readOptionsOf(options);
  const source = await sourceOf(input, options.name, reading.limits);
  const refuse = (report: Report): never => {
    source.release?.();
    throw new RefusedError(report);
  };
  const member = await memberOf(source, reading.limits, options.member).catch((error: unknown) =>
    refuse(reportOnArchive(source.name, error)),
  );
  const checking = { ...openOptions(reading), checkOnly: true };
  const checked = await openFile(member, checking);
  await checked.drain();
  const report = reportOn(member.name, checked, checking.findings);
  const usable = report.status === 'accepted' || (report.status === 'partial' && options.partial);
  if (!usable || !report.format) return refuse(report);

  async function* records(): AsyncIterable<DataRecord> {
    try {
      const opening = openOptions(reading);
      const file = await openFile(member, opening);
      for await (const entries of file.batches()) for (const { refused, values } of entries) if (!refused) yield values;
      if (opening.findings.errors !== checking.findings.errors || file.count !== checked.count) {
        throw new UsageError(`${member.name} changed while it was read.`);
      }
    } finally {
      source.release?.();
    }
  }
  return { format: report.format, name: checked.name, header: checked.header, records: records(), report };
}
