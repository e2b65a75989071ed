import { type Decimal, decimalOf, sumOf } from '../../../model/decimal.js';
import type { Amounts } from './valuation.js';

export interface TenancyTotal {
  type: string;
  header: Decimal | undefined;
  total: Decimal;
}

/** For each type that a tenancy has, the tenancies' total beside the header's value. */
export function tenancyTotals(header: Amounts | undefined, tenancies: Amounts[]): TenancyTotal[] {
  return [...new Set(tenancies.flatMap((amounts) => Object.keys(amounts)))].map((type) => ({
    type,
    header: header?.[type]?.value,
    total: decimalOf(sumOf(tenancies.map((amounts) => amounts[type]?.value ?? 0))),
  }));
}

/** What is wrong with a total that should equal its header. */
export function imbalanceOf({ type, header, total }: TenancyTotal): string | undefined {
  if (header === undefined || header === total) return undefined;
  return `the tenancies' ${type} adds up to ${total}, but the header has ${header}`;
}
