import { cellsOf } from '../billing/columns.js';
import type { BilledItem } from '../billing/store.js';
import { negated } from '../charges/item.js';

function signatureOf(
  { supplier, tariff, from, to, adjustment, lines }: BilledItem,
  signed: (value: string) => string,
): string {
  const cells = [...cellsOf(lines)].map(([column, { amount }]) => `${column} ${signed(amount)}`);
  return JSON.stringify([supplier, tariff, from, to, adjustment, cells.sort()]);
}

/** A point's items that are left once equal and opposite ones have cancelled, whichever of the two came first. */
export function uncancelled(items: readonly BilledItem[]): BilledItem[] {
  const left: { item: BilledItem; signature: string }[] = [];
  for (const item of items) {
    const opposite = signatureOf(item, negated);
    const index = left.findIndex(({ signature }) => signature === opposite);
    if (index >= 0) left.splice(index, 1);
    else left.push({ item, signature: signatureOf(item, String) });
  }
  return left.map(({ item }) => item);
}
