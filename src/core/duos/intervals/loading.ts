import type { Decimal } from '../../../model/decimal.js';
import { DAY, type Day, dayAt, type Instant, type Month, millisecondsOf, monthOf } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { reopen } from '../billing/accounts.js';
import { BELFAST } from '../config.js';
import { CHANNELS, type Channel, HALF_HOUR, halfHoursOf, pack, powerOf, type Series, unpack } from './half-hours.js';
import { type DayKey, type IntervalDay, intervalDays, saveIntervalDays } from './store.js';

/** Some half hours of a point's day, as a file gives them. */
export interface NewDay extends DayKey, Record<Channel, Series> {
  version: number | null;
}

/** Step 9: energy in a half hour is doubled to give power. The codes are the table's, then those of message 341. */
const UNITS: Record<string, { channel: Channel; factor: number }> = {
  kW: { channel: 'active', factor: 1 },
  kWh: { channel: 'active', factor: 2 },
  kVAr: { channel: 'reactive', factor: 1 },
  kVArh: { channel: 'reactive', factor: 2 },
  kVA: { channel: 'apparent', factor: 1 },
  KWT: { channel: 'active', factor: 1 },
  KWH: { channel: 'active', factor: 2 },
  KVR: { channel: 'reactive', factor: 1 },
  K3: { channel: 'reactive', factor: 2 },
  KVA: { channel: 'apparent', factor: 1 },
};

export function measureOf(unit: string, value: Decimal): { channel: Channel; power: number } {
  const known = UNITS[unit];
  if (!known) throw new TypeError(`The rules know no unit "${unit}"; check the format's definition.`);
  return { channel: known.channel, power: powerOf(value) * known.factor };
}

export function emptyDay(mprn: string, day: Day, version: number | null = null): NewDay {
  return { mprn, day, version, active: [], reactive: [], apparent: [] };
}

const dayNames = new Map<number, Day>();

/** The local day of an interval and its place in it, unless it does not start on the half hour. */
export function placeOf(start: Instant): { day: Day; index: number } | undefined {
  const moment = millisecondsOf(start);
  if (moment % HALF_HOUR !== 0) return undefined;
  const number = Math.floor(BELFAST.wallAt(moment) / DAY);
  const day = dayNames.get(number) ?? dayAt(number * DAY);
  dayNames.set(number, day);
  return { day, index: halfHoursOf(day).indexOf(moment) };
}

export function keyOf({ mprn, day }: DayKey): string {
  return mprn + day;
}

function merged(stored: IntervalDay | undefined, fresh: NewDay): IntervalDay {
  const { mprn, day } = fresh;
  const row = { mprn, day, version: fresh.version ?? stored?.version ?? 0, active: '', reactive: '', apparent: '' };
  for (const channel of CHANNELS) {
    const series = unpack(stored?.[channel]);
    for (const [index, power] of fresh[channel].entries()) if (power !== undefined) series[index] = power;
    row[channel] = pack(series);
  }
  return row;
}

/** Lays new half hours over the stored ones, and gives the days that were passed over for a later version. */
export async function loadDays(ledger: Ledger, days: NewDay[]): Promise<NewDay[]> {
  const stored = new Map((await intervalDays(ledger, days)).map((row) => [keyOf(row), row]));
  const changes = new Map<string, Month>();
  const outdated: NewDay[] = [];
  for (const fresh of days) {
    const old = stored.get(keyOf(fresh));
    if (old && fresh.version !== null && fresh.version < old.version) {
      outdated.push(fresh);
      continue;
    }
    stored.set(keyOf(fresh), merged(old, fresh));
    const month = monthOf(fresh.day);
    if (month <= (changes.get(fresh.mprn) ?? month)) changes.set(fresh.mprn, month);
  }
  await saveIntervalDays(ledger, [...stored.values()]);
  await reopen(ledger, changes);
  return outdated;
}
