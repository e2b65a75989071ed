import { Big, type Decimal } from '../../../model/decimal.js';

/** The gain or loss in percent, to two places, for people to read. There is none from nothing. */
export function percentChange(before: Decimal | undefined, after: Decimal): string | null {
  if (before === undefined || Number(before) === 0) return null;
  return (((Number(after) - Number(before)) * 100) / Math.abs(Number(before))).toFixed(2);
}

/** Whether a value has moved, up or down, by at least `percent`. Any move from nothing has. */
export function differsBy(before: Decimal, after: Decimal, percent: Decimal): boolean {
  if (before === after) return false;
  return new Big(after).minus(before).abs().times(100).gte(new Big(before).abs().times(percent));
}
