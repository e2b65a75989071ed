import type { Entry } from '../../../model/document.js';
import { servesIn } from '../../context.js';
import type { Handler, IncomingFile } from '../../handler.js';
import type { UmigConfig, UmigContext } from '../config.js';
import { INTERCHANGE } from './findings.js';
import { APERAK, CONTRL } from './heard.js';
import { formatOf } from './parties.js';

/** Reports a record that no rules take, so that it does not pass for loaded. The reception itself takes answers. */
export function reportUntaken(entry: Entry, file: IncomingFile, { config }: UmigContext): void {
  const format = formatOf(file, entry);
  if (format === CONTRL || format === APERAK) return;
  const what = entry.values.messageType ? `this ${entry.values.messageType} message` : format;
  if (config.role === 'operator') {
    file.findings.record(
      entry,
      INTERCHANGE.notTaken,
      `The grid operator does not take ${what}. Check its type and whom it is for.`,
    );
  } else file.findings.once(INTERCHANGE.noRules, `No rules take ${what}, so nothing of it was loaded.`, entry.locate());
}

function* runsOf(entries: Entry[], file: IncomingFile): Iterable<[format: string, entries: Entry[]]> {
  let run: [string, Entry[]] | undefined;
  for (const entry of entries) {
    const format = formatOf(file, entry);
    if (run && run[0] !== format) yield run;
    if (run?.[0] !== format) run = [format, []];
    run[1].push(entry);
  }
  if (run) yield run;
}

/** Gives each run of a mixed file's records to the handler of their format, in the order of the file. */
export function mixedHandler(handlers: readonly Handler<UmigConfig>[]): Handler<UmigConfig> {
  return {
    id: 'umig.mixed',
    async apply(file, context) {
      const serving = handlers.filter((handler) => servesIn(context.config, handler));
      for await (const entries of file.batches()) {
        for (const [format, run] of runsOf(entries, file)) {
          const definition = context.formats.get(format);
          const handler = serving.find(({ id }) => id === (definition.handler ?? format));
          async function* batches(): AsyncIterable<Entry[]> {
            yield run;
          }
          if (handler) await handler.apply({ ...file, definition, batches }, context);
          else for (const entry of run) reportUntaken(entry, file, context);
        }
      }
    },
  };
}
