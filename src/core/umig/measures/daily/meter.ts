import { addDays, type Day } from '../../../../model/time.js';
import { DAILY_REGISTERS, type DailyRegister } from '../../points/configuration.js';
import type { Point } from '../../points/point.js';
import { total, type Wh } from '../energy.js';
import { type DailyIndex, estimated, isMeasuredIndex, type Track, usagesOf } from './estimation.js';

export interface Volume {
  energy: Wh;
  /** An index at either end is not a measured one. */
  estimated: boolean;
}

/** The daily indexes of an access point, over as many days as were loaded. */
export class Meter {
  readonly #tracks = new Map<DailyRegister, Track>();
  readonly #counted = new Map<DailyRegister, Map<Day, Wh>>();

  constructor(readonly point: Point) {}

  track(register: DailyRegister): Track {
    return this.#tracks.get(register) ?? [];
  }

  /** The register's usage on the days for which the quarter-hour indexes give it. */
  counted(register: DailyRegister): Map<Day, Wh> {
    const counted = this.#counted.get(register) ?? new Map<Day, Wh>();
    this.#counted.set(register, counted);
    return counted;
  }

  indexOn(register: DailyRegister, day: Day): DailyIndex | undefined {
    return this.track(register).findLast((index) => index.day === day);
  }

  measuredBefore(register: DailyRegister, day: Day): DailyIndex | undefined {
    return this.track(register).findLast((index) => index.day < day && isMeasuredIndex(index));
  }

  measuredAfter(register: DailyRegister, day: Day): DailyIndex | undefined {
    return this.track(register).find((index) => index.day > day && isMeasuredIndex(index));
  }

  put(register: DailyRegister, index: DailyIndex): void {
    const track = this.track(register);
    const at = track.findLastIndex(({ day }) => day < index.day) + 1;
    this.#tracks.set(register, track.toSpliced(at, Number(track[at]?.day === index.day), index));
  }

  estimate(through?: Day): void {
    for (const register of DAILY_REGISTERS) {
      const basis = { point: this.point, counted: this.counted(register) };
      this.#tracks.set(register, estimated(this.track(register), basis, through));
    }
  }

  /** The usage between two days' indexes. It is summed day by day, which follows rollovers and new meters. */
  volume(register: DailyRegister, from: Day, to: Day = addDays(from, 1)): Volume | undefined {
    const track = this.track(register).filter(({ day }) => day >= from && day <= to);
    const [first, last] = [track[0], track.at(-1)];
    if (first?.day !== from || last?.day !== to) return undefined;
    const usages = usagesOf(track, this.point).flatMap(({ usage }) => usage ?? []);
    if (usages.length < track.length - 1) return undefined;
    return { energy: total(usages), estimated: !isMeasuredIndex(first) || !isMeasuredIndex(last) };
  }
}
