import { byText } from '../../../model/grouping.js';
import type { Reading } from './store.js';

/** The type of an estimate that billing made. */
export const OWN_ESTIMATE = 'billing-estimate';

const RANKS = ['meter-works', 'scheduled', 'customer', 'supplier', 'estimate', OWN_ESTIMATE];

export function isActual({ type }: Reading): boolean {
  return type !== 'estimate' && type !== OWN_ESTIMATE;
}

export function isOwnEstimate({ type }: Reading): boolean {
  return type === OWN_ESTIMATE;
}

/** Step 6: the first actual reading received counts. On one day, meter works come before scheduled, then customer. */
export const byPrecedence = byText<Reading>(
  (reading) => `${Number(!isActual(reading))} ${reading.received} ${RANKS.indexOf(reading.type)} ${reading.date}`,
);
