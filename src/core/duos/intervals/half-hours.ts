import { Big, type Decimal, decimalOf } from '../../../model/decimal.js';
import { type Day, MINUTE, millisecondsOf } from '../../../model/time.js';
import { BELFAST } from '../config.js';

export const HALF_HOUR = 30 * MINUTE;

/** Average kW, kVAr or kVA in millionths: a whole number, so that a day's sum is exact without decimal arithmetic. */
export type Power = number;

/** A day's half hours from local midnight. One that is missing is undefined. */
export type Series = (Power | undefined)[];

export const CHANNELS = ['active', 'reactive', 'apparent'] as const;
export type Channel = (typeof CHANNELS)[number];

const DECIMALS = 6;
const MILLIONTH = new Big(10).pow(-DECIMALS);

const starts = new Map<Day, number[]>();

/** The moments at which a local day's 46, 48 or 50 half hours start. */
export function halfHoursOf(day: Day): number[] {
  let found = starts.get(day);
  if (!found) {
    const midnight = millisecondsOf(BELFAST.startOf(day));
    const length = (millisecondsOf(BELFAST.endOf(day)) - midnight) / HALF_HOUR;
    found = Array.from({ length }, (_, index) => midnight + index * HALF_HOUR);
    starts.set(day, found);
  }
  return found;
}

export function powerOf(value: Decimal): Power {
  const [whole, fraction = ''] = value.split('.');
  return Number(whole + fraction.padEnd(DECIMALS, '0'));
}

export function kiloOf(power: Power | bigint): Big {
  return MILLIONTH.times(power.toString());
}

/** Steps 8 and 10: a half hour's energy is half its average power. */
export function energyOf(power: Power | bigint): Decimal {
  return decimalOf(kiloOf(power).div(2));
}

export function unpack(packed: string | undefined): Series {
  return packed ? packed.split(',').map((cell) => (cell === '' ? undefined : Number(cell))) : [];
}

export function pack(series: Series): string {
  return series.join(',');
}
