import type { ReadingRow } from '../readings/store.js';
import type { ReadingVersion } from './store.js';

type Place = Pick<ReadingRow, 'day' | 'reason'>;

function isAt(a: Place, b: Place): boolean {
  return a.day === b.day && a.reason === b.reason;
}

function startsAlike(a: ReadingRow, b: ReadingRow): boolean {
  return a.reason === b.reason && a.from === b.from && a.from !== a.day && b.from !== b.day;
}

/** What became of an E11. */
export interface Taken {
  /** A later version of it is kept instead. */
  superseded: boolean;
  /** It rectifies a reading that cannot be found. */
  orphan: boolean;
}

/** One access point's E11s. Of those that `replaces` links, or that share a day and reason, one stands. */
export class ReadingHistory {
  constructor(
    public readings: ReadingRow[],
    public versions: ReadingVersion[],
  ) {}

  take(row: ReadingRow, version: ReadingVersion): Taken {
    const again = this.versions.find((other) => other.id === version.id && isAt(other, version));
    if (again && again.issuedAt > version.issuedAt) return { superseded: true, orphan: false };
    this.versions = [...this.versions.filter((other) => other !== again), version];
    const family = this.versions.filter((other) => this.#rootOf(other) === this.#rootOf(version));
    const unlinked = version.replaces !== null && !this.#originalOf(version);
    const rivals = this.readings.filter(
      (kept) =>
        isAt(kept, row) ||
        family.some((other) => other.stands && isAt(other, kept)) ||
        (unlinked && startsAlike(kept, row)),
    );
    const rectified = family.map((other) => this.#originalOf(other));
    if (rectified.includes(version) || rivals.some(({ issuedAt }) => issuedAt && issuedAt > version.issuedAt)) {
      version.stands = again?.stands ?? 0;
      // It may be the missing link between an original and a later rectification.
      this.#drop(family.filter((other) => other.stands && rectified.includes(other)));
      return { superseded: true, orphan: false };
    }
    this.#drop(rivals);
    this.readings.push({ ...row, version: Math.max(0, ...rivals.map((kept) => kept.version)) + 1 });
    version.stands = 1;
    return { superseded: false, orphan: unlinked && rivals.length === 0 };
  }

  #drop(places: readonly Place[]): void {
    const goes = (one: Place): boolean => places.some((place) => isAt(place, one));
    this.readings = this.readings.filter((kept) => !goes(kept));
    for (const version of this.versions.filter(goes)) version.stands = 0;
  }

  /** If an id was used twice, the last use before the rectification is meant. */
  #originalOf(version: ReadingVersion): ReadingVersion | undefined {
    return this.versions
      .filter((other) => other !== version && other.id === version.replaces && other.issuedAt <= version.issuedAt)
      .sort((a, b) => a.issuedAt.localeCompare(b.issuedAt))
      .at(-1);
  }

  /** The first version of a reading, or its id if that has not come. */
  #rootOf(version: ReadingVersion): ReadingVersion | string {
    const seen = new Set([version]);
    let root = version;
    for (let next = this.#originalOf(root); next && !seen.has(next); next = this.#originalOf(root)) {
      seen.add(next);
      root = next;
    }
    return root.replaces ?? root;
  }
}
