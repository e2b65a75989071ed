import { addDays, DAY, type Day, dayAt, type Instant, instantAt, MINUTE, millisecondsOf } from './time.js';

interface DayOffsets {
  before: number;
  after: number;
  change: number;
}

/**
 * A time zone's offsets, worked out once a day. A "wall" time is a local clock's reading,
 * given in milliseconds as if it were UTC.
 */
export class Zone {
  static readonly #zones = new Map<string, Zone>();
  readonly #days = new Map<number, DayOffsets>();
  #format: Intl.DateTimeFormat | undefined;

  private constructor(readonly name: string) {}

  static of(name: string): Zone {
    const zone = Zone.#zones.get(name) ?? new Zone(name);
    Zone.#zones.set(name, zone);
    return zone;
  }

  /** Milliseconds ahead of UTC. */
  offsetAt(milliseconds: number): number {
    const index = Math.floor(milliseconds / DAY);
    let day = this.#days.get(index);
    if (!day) {
      day = this.#offsetsOn(index * DAY);
      this.#days.set(index, day);
    }
    return milliseconds < day.change ? day.before : day.after;
  }

  wallAt(milliseconds: number): number {
    return milliseconds + this.offsetAt(milliseconds);
  }

  /** The moments at which the clock shows `wall`: none when it skips that time, two when it repeats it. */
  momentsOf(wall: number): number[] {
    const offsets = new Set([this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)]);
    return [...offsets].map((offset) => wall - offset).filter((moment) => this.wallAt(moment) === wall);
  }

  /** The clock is put forward at this moment. */
  isSummerAt(milliseconds: number): boolean {
    const year = new Date(milliseconds).getUTCFullYear();
    return this.offsetAt(milliseconds) > Math.min(this.offsetAt(Date.UTC(year, 0)), this.offsetAt(Date.UTC(year, 6)));
  }

  dayOf(instant: Instant): Day {
    return dayAt(this.wallAt(millisecondsOf(instant)));
  }

  /** The local date and time, as a message shows it: `2019-03-05 08:00`. */
  show(instant: Instant): string {
    return instantAt(this.wallAt(millisecondsOf(instant)))
      .slice(0, 16)
      .replace('T', ' ');
  }

  /** When the clock first shows `time` on `day`, or has jumped past it. */
  at(day: Day, time: string): Instant {
    const wall = Date.parse(`${day}T${time}Z`);
    return instantAt(this.momentsOf(wall)[0] ?? wall - this.offsetAt(wall - DAY));
  }

  startOf(day: Day): Instant {
    return this.at(day, '00:00');
  }

  endOf(day: Day): Instant {
    return this.startOf(addDays(day, 1));
  }

  #offsetsOn(start: number): DayOffsets {
    const before = this.#lookUp(start);
    const after = this.#lookUp(start + DAY);
    let low = start;
    let change = start + DAY;
    while (before !== after && change - low > MINUTE) {
      const middle = low + Math.floor((change - low) / 2 / MINUTE) * MINUTE;
      if (this.#lookUp(middle) === before) low = middle;
      else change = middle;
    }
    return { before, after, change };
  }

  #lookUp(milliseconds: number): number {
    this.#format ??= new Intl.DateTimeFormat('en-US', { timeZone: this.name, timeZoneName: 'longOffset' });
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(this.#format.format(milliseconds)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  }
}
