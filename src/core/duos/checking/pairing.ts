import { cellsOf } from '../billing/columns.js';
import type { BilledItem } from '../billing/store.js';
import { negated } from '../charges/item.js';

interface Open {
  item: BilledItem;
  signature: string;
}

function signatureOf(
  { supplier, tariff, from, to, net, lines }: BilledItem,
  signed: (value: string) => string,
): string {
  const cells = [...cellsOf(lines)].map(([column, { amount }]) => `${column} ${signed(amount)}`);
  return JSON.stringify([supplier, tariff, from, to, signed(net), cells.sort()]);
}

/** The operator's use of the adjustment reference is not public, so a reversal may have one that its original lacks. */
function oppositeOf(item: BilledItem, left: Open[]): Open | undefined {
  const wanted = signatureOf(item, negated);
  const opposites = left.filter(({ signature }) => signature === wanted);
  return (
    opposites.find((other) => other.item.adjustment === item.adjustment) ??
    opposites.find((other) => !other.item.adjustment || !item.adjustment)
  );
}

/** A point's items that are left once equal and opposite ones have cancelled, whichever of the two came first. */
export function uncancelled(items: readonly BilledItem[]): BilledItem[] {
  const left: Open[] = [];
  for (const item of items) {
    const opposite = oppositeOf(item, left);
    if (opposite) left.splice(left.indexOf(opposite), 1);
    else left.push({ item, signature: signatureOf(item, String) });
  }
  return left.map(({ item }) => item);
}
