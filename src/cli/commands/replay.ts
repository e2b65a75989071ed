import type { FileFilter } from '../../gateway/journal/filter.js';
import { UsageError } from '../../model/errors.js';
import { fileSource } from '../../model/source.js';
import type { Action } from '../command.js';
import { type FilterOptions, filterOf } from '../filter.js';
import { printReport } from '../reports.js';
import { byHandOf, type ChangeOptions, withGateway } from '../with-gateway.js';

interface ReplayOptions extends ChangeOptions, FilterOptions {
  with?: string;
  name?: string;
  set?: Record<string, string>;
}

function checkChoice(ids: string[], filter: FileFilter, options: ReplayOptions): void {
  const filtered = Object.values(filter).some((value) => value !== undefined);
  if (ids.length === 0 && !filtered)
    throw new UsageError('Give the ids of the files to replay, or a filter such as --status rejected.');
  if (ids.length > 0 && filtered) throw new UsageError('Give either ids or a filter, not both.');
  if (ids.length !== 1 && (options.with || options.name))
    throw new UsageError('--with and --name go with the id of one file.');
}

export const replay: Action<ReplayOptions> = async (invocation, given, options) => {
  const format = given.length > 0 ? options.format : undefined;
  const filter = filterOf({ ...options, format: format ? undefined : options.format });
  checkChoice(given, filter, options);
  const correction = options.with === undefined ? undefined : await fileSource(options.with);
  const request = { correction, format, name: options.name, settings: options.set, ...byHandOf(invocation, options) };
  await withGateway(invocation, {}, async (gateway) => {
    const ids = given.length > 0 ? given : await gateway.replayable(filter);
    if (ids.length === 0) invocation.tell('No file matches.');
    // An id that is wrong stops the command before anything is replayed.
    for (const id of given) await gateway.file(id);
    for (const id of ids) {
      for (const report of await gateway.replay(id, request)) await printReport(invocation, report);
    }
    if (!options.dryRun) await gateway.deliver();
  });
};
