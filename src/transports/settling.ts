import type { Listed } from './volume.js';

/** Tells finished files by watching them: a file's own time proves nothing, since a copy can carry an old one. */
export class Settling {
  #seen = new Map<string, { stamp: string; since: number }>();

  constructor(readonly milliseconds: number) {}

  /** The files that have not changed for the settle period, oldest first, and how long until the next one could be. */
  sift(listed: Listed[], now: number): { finished: Listed[]; wait: number | undefined } {
    const before = this.#seen;
    this.#seen = new Map();
    const finished: Listed[] = [];
    let wait: number | undefined;
    for (const file of listed) {
      const known = before.get(file.name);
      const since = known?.stamp === file.stamp ? known.since : now;
      this.#seen.set(file.name, { stamp: file.stamp, since });
      const left = since + this.milliseconds - now;
      if (left <= 0) finished.push(file);
      else wait = Math.min(wait ?? left, left);
    }
    return { finished: finished.sort(byArrival), wait };
  }
}

const NAMES = new Intl.Collator('en', { numeric: true });

/** Files of the same time go by name, with version 9 before version 10. */
function byArrival(a: Listed, b: Listed): number {
  return a.modified - b.modified || NAMES.compare(a.name, b.name);
}
