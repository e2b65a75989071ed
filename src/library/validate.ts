import { validateFile } from '../codecs/validate.js';
import type { Report } from '../model/report.js';
import { type Input, sourceOf } from './input.js';
import { type Options, readOptionsOf } from './options.js';
import type { AnyFormat } from './record-types.js';

/** Checks a file against its format: one report, or one for each member of an archive. Bad input never throws. */
export async function validate(input: Input, options: Options<AnyFormat> = {}): Promise<Report[]> {
  const reading = await readOptionsOf(options);
  const source = await sourceOf(input, options.name, reading.limits);
  try {
    const reports: Report[] = [];
    for await (const report of validateFile(source, reading)) reports.push(report);
    return reports;
  } finally {
    source.release?.();
  }
}
