import type { Span } from '../../../model/spans.js';
import type { BilledItem } from '../billing/store.js';
import { emptyItem, type Item } from '../charges/item.js';
import { price, priceAdjustment, runsIn } from '../charges/price.js';
import { GAPS } from '../findings.js';
import type { Point } from '../points/point.js';
import type { Statement } from '../tariffs/statement.js';

/** A supplier holds the operator to the readings that it was sent, so an estimate of its own proves nothing. */
function withoutGuesses(item: Item): Item {
  const [estimate] = item.estimates;
  if (!estimate) return item;
  const gap = { kind: GAPS.reading, message: `There is no reading for ${estimate.date}.`, charges: ['unit'] };
  return { ...item, gaps: [...item.gaps, gap] };
}

/** What our own data gives for these days of a billed item. */
export function expectedFor(point: Point, billed: BilledItem, spans: Span[], statement: Statement): Item[] {
  const isOurs = ({ supplier }: { supplier: string }): boolean => supplier === billed.supplier;
  if (!billed.adjustment) {
    const runs = spans.flatMap((span) => runsIn(point, span)).filter(isOurs);
    return runs.map((run) => withoutGuesses(price(point, run, statement)));
  }
  const own = point.adjustments.find(({ reference }) => BigInt(reference) === BigInt(billed.adjustment ?? 0));
  if (!own) {
    const gap = { kind: GAPS.adjustment, message: `Adjustment ${billed.adjustment} is not among ours.` };
    return [{ ...emptyItem({ ...billed, kind: '' }, billed.adjustment), gaps: [gap] }];
  }
  const inBilled = (item: Item): boolean => spans.some(({ from, to }) => item.from < to && from < item.to);
  return priceAdjustment(point, own, statement).filter((item) => inBilled(item) && (isOurs(item) || !item.supplier));
}
