import { Big, type Decimal } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { optionalText } from '../../../model/values.js';

/** What the council knows of one assessment's rent, for one rating period. */
export interface Rental {
  assessment: string;
  period: number;
  /** The fields of pathway.rental-valuations. */
  fields: DataRecord;
  floors: DataRecord[];
  groups: DataRecord[];
  /** The assessment that this one is included with. */
  primary: string | null;
  /** The proposed annual value. Any change to the record clears it. */
  annualValue: Decimal | null;
}

export function amountIn(record: DataRecord, field: string): Big | undefined {
  const value = optionalText(record, field);
  return value === null ? undefined : new Big(value);
}

export function has(record: DataRecord, field: string): boolean {
  return (record[field] ?? null) !== null;
}

const TIMES_A_YEAR = new Map(
  Object.entries({ annual: 1, 'half yearly': 2, quarterly: 4, monthly: 12, fortnightly: 26, weekly: 52 }),
);

export function timesAYear(record: DataRecord, field: string): number | undefined {
  return TIMES_A_YEAR.get(optionalText(record, field)?.toLowerCase() ?? '');
}

/** `primary`, `exempt` or `unknown`, as it was entered. */
export function standingOf({ fields }: Rental): string {
  return optionalText(fields, 'indicator') ?? 'unknown';
}

/** The proposed valuation indicator, in Pathway's words. */
export function indicatorOf(rental: Rental): string {
  const standing = standingOf(rental);
  if (standing === 'unknown') return 'Unknown';
  return `${rental.primary ? 'Included With' : 'Primary'}, ${standing === 'exempt' ? 'Exempt' : 'Not Exempt'}`;
}

/** The other assessments whose rent this one's floors include. */
export function secondariesOf({ floors }: Rental): string[] {
  return [...new Set(floors.flatMap((floor) => optionalText(floor, 'includedWith') ?? []))];
}
