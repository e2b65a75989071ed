import type { FileFilter } from '../gateway/journal/filter.js';
import { UsageError } from '../model/errors.js';
import { INCOMING_STATUSES, OUTGOING_STATUSES, type Status } from '../model/report.js';
import { isDay } from '../model/time.js';

export type FilterOptions = Omit<FileFilter, 'status'> & { status?: string };

function statusOf(word: string): Status {
  const statuses = [...INCOMING_STATUSES, ...OUTGOING_STATUSES];
  const status = statuses.find((known) => known === word.trim());
  if (!status) throw new UsageError(`There is no status "${word}". Use ${statuses.join(', ')}.`);
  return status;
}

export function filterOf(options: FilterOptions): FileFilter {
  const { direction, status, partner, format, code, key, since, until, attention } = options;
  const wrong = [since, until].find((day) => day !== undefined && !isDay(day));
  if (wrong !== undefined) throw new UsageError(`Write "${wrong}" as a date: yyyy-mm-dd.`);
  return { direction, status: status?.split(',').map(statusOf), partner, format, code, key, since, until, attention };
}
