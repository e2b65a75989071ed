import type { Entry } from '../../model/document.js';

/**
 * The records that are not loaded, although a later one with their key is. For each one's number, the line of that
 * later record: applying the earlier one now would undo it.
 */
export async function replacedRecords(
  batches: AsyncIterable<Entry[]>,
  key: readonly string[],
  isLoaded: (entry: Entry) => boolean,
): Promise<Map<number, number>> {
  const waiting = new Map<string, number[]>();
  const replaced = new Map<number, number>();
  for await (const entries of batches) {
    for (const entry of entries) {
      const loaded = isLoaded(entry);
      if (!entry.readable || (loaded && waiting.size === 0)) continue;
      const values = key.map((field) => entry.values[field] ?? null);
      if (values.every((value) => value === null)) continue;
      const id = JSON.stringify(values);
      const earlier = waiting.get(id) ?? [];
      if (loaded) {
        for (const number of earlier) replaced.set(number, entry.line);
        waiting.delete(id);
      } else {
        earlier.push(entry.number);
        waiting.set(id, earlier);
      }
    }
  }
  return replaced;
}
