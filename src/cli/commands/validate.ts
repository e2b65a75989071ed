import { validateFile } from '../../codecs/validate.js';
import type { Action } from '../command.js';
import { type ReadingOptions, readOptionsOf, watchedFile } from '../reading.js';
import { printReport } from '../reports.js';

export const validate: Action<ReadingOptions & { strict?: boolean }> = async (invocation, paths, options) => {
  const reading = { ...(await readOptionsOf(invocation, options)), strict: options.strict };
  for (const source of await Promise.all(paths.map((path) => watchedFile(invocation, path)))) {
    for await (const report of validateFile(source, reading)) await printReport(invocation, report);
  }
};
