import type { DataRecord } from '../../../model/document.js';
import { optionalText } from '../../../model/values.js';
import { type Complaint, RENTAL } from '../findings.js';
import { amountIn, has } from './rental.js';
import { NET_PERCENTS } from './rents.js';

/** A rule on the fields of one rental record, floor or group. */
export type FieldCheck = (record: DataRecord) => Complaint | undefined;

export function broken(field: string, message: string): Complaint {
  return { kind: RENTAL.invalid, field, message };
}

/** With `field` given, one of `others` must be. */
export function needs(field: string, ...others: string[]): FieldCheck {
  return (record) =>
    has(record, field) && !others.some((other) => has(record, other))
      ? broken(field, `${field} needs ${others.join(' or ')}. Give that too, or leave ${field} empty.`)
      : undefined;
}

export function between(field: string, least: number, most: number): FieldCheck {
  return (record) => {
    const amount = amountIn(record, field);
    return amount && (amount.lt(least) || amount.gt(most))
      ? broken(field, `${field} must be from ${least} to ${most}.`)
      : undefined;
  };
}

/** A net percentage goes with a rent, and is one of the statutory ones. */
export function netPercent(field: string, rent: string): FieldCheck[] {
  const allowed = [...NET_PERCENTS.values()];
  const isStatutory: FieldCheck = (record) => {
    const percent = optionalText(record, field);
    return percent === null || allowed.includes(percent)
      ? undefined
      : broken(field, `${field} must be one of ${allowed.join(', ')}.`);
  };
  return [needs(field, rent), isStatutory];
}

export function numbered(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${stem}${index + 1}`);
}

/** A row of fields is filled from the first, with no gaps. */
export function inSequence(fields: string[]): FieldCheck[] {
  return fields.slice(1).map((field, index) => needs(field, ...fields.slice(index, index + 1)));
}
