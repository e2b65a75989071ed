import type { TimeOfUse } from '../../points/configuration.js';
import { advance, type Wh } from '../energy.js';

/** A day's indexes of one direction, from midnight to midnight: one more than it has quarter hours. */
export type QuarterIndexes = (Wh | null)[];

/** Quarter hours from position `from` up to, not including, `to`. */
export interface Stretch {
  from: number;
  to: number;
}

export function usageOver(indexes: QuarterIndexes, { from, to }: Stretch, dials: number): Wh | undefined {
  const [start = null, end = null] = [indexes[from], indexes[to]];
  return start === null || end === null ? undefined : advance(start, end, dials);
}

/** Each quarter hour's volume, where the indexes at both its ends are there. */
export function measuredVolumes(indexes: QuarterIndexes, dials: number): (Wh | undefined)[] {
  return indexes.slice(1).map((_, at) => usageOver(indexes, { from: at, to: at + 1 }, dials));
}

/** The longest stretches of equal neighbours. */
export function stretchesOf<Kind>(kinds: readonly Kind[]): (Stretch & { kind: Kind })[] {
  const stretches: (Stretch & { kind: Kind })[] = [];
  for (const [at, kind] of kinds.entries()) {
    const last = stretches.at(-1);
    if (last && last.kind === kind) last.to = at + 1;
    else stretches.push({ from: at, to: at + 1, kind });
  }
  return stretches;
}

/** The day's usage in one time of use, if the indexes are there wherever that starts and ends. */
export function countedIn(
  timeOfUse: TimeOfUse,
  timesOfUse: readonly TimeOfUse[],
  indexes: QuarterIndexes,
  dials: number,
): Wh | undefined {
  let counted = 0;
  for (const stretch of stretchesOf(timesOfUse).filter(({ kind }) => kind === timeOfUse)) {
    const usage = usageOver(indexes, stretch, dials);
    if (usage === undefined) return undefined;
    counted += usage;
  }
  return counted;
}
