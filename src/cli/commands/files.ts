import type { FileHistory, FileReport } from '../../gateway/journal/search.js';
import { UsageError } from '../../model/errors.js';
import type { Action } from '../command.js';
import { type FilterOptions, filterOf } from '../filter.js';
import { countsText, reportText } from '../text/findings.js';
import { table } from '../text/table.js';
import { withGateway } from '../with-gateway.js';

const SHOWN_TO_A_PERSON = 50;

interface FilesOptions extends FilterOptions {
  limit?: number;
  content?: boolean;
  attempt?: number;
}

function listText(files: FileReport[]): string {
  return table(
    files.map(({ id, createdAt, direction, partner, status, name, findings, problem }) => {
      const why = problem ?? findings.find(({ severity }) => severity === 'error')?.code ?? '';
      return { id, time: createdAt, way: direction, partner, status, name, why };
    }),
  );
}

function historyText(file: FileHistory): string {
  const attempts = file.attempts.map(({ number, at, actor, status, corrected, records }) => ({
    time: at,
    by: actor,
    what: `attempt ${number}${corrected ? ', corrected' : ''}: ${status}; ${countsText(records)}`,
  }));
  const events = file.events.map(({ at, actor, action, detail }) => ({
    time: at,
    by: actor,
    what: [action, detail].filter(Boolean).join(' '),
  }));
  const timeline = [...attempts, ...events].sort((a, b) => a.time.localeCompare(b.time));
  const parts = [reportText(file), listText([file, ...file.related]), timeline.length > 0 && table(timeline)];
  return parts.filter(Boolean).join('\n\n');
}

export const files: Action<FilesOptions> = (invocation, [id], options) =>
  withGateway(invocation, {}, async (gateway) => {
    if (options.content) {
      if (id === undefined) throw new UsageError('--content goes with the id of a file.');
      for await (const chunk of (await gateway.content(id, options.attempt)).open()) await invocation.write(chunk);
    } else if (id !== undefined) {
      const file = await gateway.file(id);
      await invocation.print(file, () => historyText(file));
    } else if (invocation.json) {
      for await (const page of gateway.files(filterOf(options), options.limit)) {
        await invocation.write(page.map((file) => `${JSON.stringify(file)}\n`).join(''));
      }
    } else {
      const found: FileReport[] = [];
      for await (const page of gateway.files(filterOf(options), options.limit ?? SHOWN_TO_A_PERSON))
        found.push(...page);
      await invocation.write(`${found.length > 0 ? listText(found) : 'No files.'}\n`);
    }
  });
