import { detached } from '../../../model/detached.js';
import type { DataRecord, Entry } from '../../../model/document.js';
import type { IncomingFile } from '../../handler.js';

/**
 * A file's records to apply, gathered by point or aggregation and in the file's order within each. A subject comes
 * once, with all of its records however far apart they stand; only those of unfinished subjects are held in memory.
 * Those that an earlier attempt has loaded come too, in their places.
 */
export async function* bySubject(
  file: IncomingFile,
  subjectOf: (values: DataRecord) => string,
): AsyncIterable<Map<string, Entry[]>> {
  const lastRecord = new Map<string, number>();
  for await (const entries of file.reread()) {
    for (const { readable, values, number } of entries)
      if (readable) lastRecord.set(detached(subjectOf(values)), number);
  }

  const waiting = new Map<string, Entry[]>();
  for await (const entries of file.batches({ all: true })) {
    const complete = new Map<string, Entry[]>();
    for (const entry of entries.filter(({ readable }) => readable)) {
      const subject = subjectOf(entry.values);
      const own = waiting.get(subject) ?? [];
      if (!entry.refused) own.push(entry);
      if (entry.number < (lastRecord.get(subject) ?? 0)) {
        waiting.set(subject, own);
        continue;
      }
      waiting.delete(subject);
      if (own.some(({ loaded }) => !loaded)) complete.set(subject, own);
    }
    if (complete.size > 0) yield complete;
  }
  // Only a file that broke off leaves any, and no record may count as loaded without being judged.
  if (waiting.size > 0) yield waiting;
}
