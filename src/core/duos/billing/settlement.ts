import { overlaps } from '../../../model/period.js';
import type { Month } from '../../../model/time.js';
import type { Gap, Item } from '../charges/item.js';
import type { Reading } from '../readings/store.js';
import type { BilledItem } from './store.js';

/** What a bill must carry for one month of one point, so that all bills together equal a fresh one. */
export interface Settlement {
  month: Month;
  cancelled: BilledItem[];
  fresh: Item[];
  estimates: Reading[];
  gaps: Gap[];
  /** It cannot be worked out, so what was billed for it stands and nothing is added. */
  held: boolean;
}

function signatureOf({ supplier, tariff, from, to, adjustment, lines }: Item | BilledItem): string {
  const figures = lines.map((line) => [
    line.charge,
    line.band,
    line.from,
    line.to,
    line.quantity,
    line.rate,
    line.amount,
  ]);
  return JSON.stringify([supplier, tariff, from, to, adjustment, figures.sort()]);
}

function without<Kept extends Item | BilledItem>(items: Kept[], others: (Item | BilledItem)[]): Kept[] {
  const signatures = new Set(others.map(signatureOf));
  return items.filter((item) => !signatures.has(signatureOf(item)));
}

function isBlocking({ kind }: Gap): boolean {
  return kind.severity === 'error';
}

/** A reading can move days from one month's bill to another's. They wait while a held month still has them. */
function heldMonths(expected: Map<Month, Item[]>, standing: BilledItem[]): Set<Month> {
  const held = new Set(
    [...expected].flatMap(([month, items]) => (items.some(({ gaps }) => gaps.some(isBlocking)) ? [month] : [])),
  );
  for (const month of held) {
    const kept = standing.filter((item) => item.periodMonth === month && !item.adjustment);
    for (const [other, items] of expected) {
      if (items.some((item) => !item.adjustment && kept.some((old) => overlaps(old, item)))) held.add(other);
    }
  }
  return held;
}

/** Step 13: whatever the cause, an item that is no longer right is cancelled in full and billed anew. */
export function settle(expected: Map<Month, Item[]>, standing: BilledItem[]): Settlement[] {
  const held = heldMonths(expected, standing);
  return [...expected].map(([month, items]) => {
    if (held.has(month)) {
      const gaps = items.flatMap((item) => item.gaps).filter(isBlocking);
      return { month, cancelled: [], fresh: [], estimates: [], gaps, held: true };
    }
    const billed = standing.filter(({ periodMonth }) => periodMonth === month);
    const charged = items.filter(({ lines }) => lines.length > 0);
    const fresh = without(charged, billed);
    const estimates = items.flatMap((item) => item.estimates);
    return {
      month,
      cancelled: without(billed, charged),
      fresh,
      estimates,
      gaps: fresh.flatMap(({ gaps }) => gaps),
      held: false,
    };
  });
}
