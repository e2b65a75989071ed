import { byText } from '../grouping.js';
import type { Reading } from './store.js';

const RANKS = ['meter-works', 'scheduled', 'customer', 'supplier', 'estimate'];

export function isActual({ type }: Reading): boolean {
  return type !== 'estimate';
}

export function isOwnEstimate({ file }: Reading): boolean {
  return file === null;
}

/** Step 6: the first actual reading received counts. On one day, meter works come before scheduled, then customer. */
export const byPrecedence = byText<Reading>(
  (reading) => `${Number(!isActual(reading))} ${reading.received} ${RANKS.indexOf(reading.type)} ${reading.date}`,
);
