import { Big, type Decimal, decimalOf, roundHalfUp, sumOf } from '../../../model/decimal.js';
import type { Assessment } from '../register/store.js';

type Holder = Pick<Assessment, 'assessment' | 'percentage' | 'entitlement' | 'totalEntitlement'>;

/** Each holder's part of a valuation is its weight over the whole. */
export interface Shares {
  weights: Decimal[];
  whole: Decimal;
}

function byEntitlement(holders: Holder[], weights: Decimal[]): Shares | string {
  const whole = decimalOf(sumOf(weights));
  const other = holders.find(({ totalEntitlement }) => totalEntitlement !== null && totalEntitlement !== whole);
  if (other) return `the entitlements add up to ${whole}, but the total entitlement is ${other.totalEntitlement}`;
  return whole === '0' ? 'the entitlements add up to 0' : { weights, whole };
}

/** How assessments share one valuation, or why they cannot. */
export function sharesOf(holders: Holder[], mustTotal100: boolean): Shares | string {
  const entitlements = holders.flatMap(({ entitlement }) => entitlement ?? []);
  if (entitlements.length === holders.length) return byEntitlement(holders, entitlements);
  const weights = holders.flatMap(({ percentage }) => percentage ?? []);
  if (holders.length === 1 && weights.length === 0) return { weights: ['100'], whole: '100' };
  if (weights.length < holders.length) return 'its assessments must all have a percentage, or all an entitlement';
  const total = sumOf(weights);
  return mustTotal100 && !total.eq(100) ? `the percentages add up to ${total}, not 100` : { weights, whole: '100' };
}

/**
 * Whole dollars that add up to the amount shared. Each part is rounded down, and the dollars left go to the
 * largest remainders, the first among equals.
 */
export function apportion(amount: Decimal, { weights, whole }: Shares): Decimal[] {
  const parts = weights.map((weight) => {
    const scaled = new Big(amount).times(weight);
    const remainder = scaled.mod(whole);
    return { dollars: scaled.minus(remainder).div(whole), remainder };
  });
  const total = roundHalfUp(new Big(amount).times(sumOf(weights)).div(whole), 0);
  const left = total.minus(sumOf(parts.map(({ dollars }) => dollars))).toNumber();
  const favoured = new Set(parts.toSorted((a, b) => b.remainder.abs().cmp(a.remainder.abs())).slice(0, Math.abs(left)));
  return parts.map((part) => decimalOf(part.dollars.plus(favoured.has(part) ? Math.sign(left) : 0)));
}

export function percentagesOf({ weights, whole }: Shares): Decimal[] {
  return weights.map((weight) => decimalOf(roundHalfUp(new Big(weight).times(100).div(whole), 4)));
}
