import { fileSource } from '../../model/source.js';
import type { Action } from '../command.js';
import { printReport } from '../reports.js';
import { byHandOf, type ChangeOptions, withGateway } from '../with-gateway.js';

interface SubmitOptions extends ChangeOptions {
  from?: string;
  format?: string;
  set?: Record<string, string>;
}

export const submit: Action<SubmitOptions> = async (invocation, paths, options) => {
  const sources = await Promise.all(paths.map(fileSource));
  const request = {
    from: options.from,
    format: options.format,
    settings: options.set,
    ...byHandOf(invocation, options),
  };
  await withGateway(invocation, {}, async (gateway) => {
    for (const source of sources) {
      for (const report of await gateway.submit(source, request)) await printReport(invocation, report);
    }
    if (!options.dryRun) await gateway.deliver();
  });
};
