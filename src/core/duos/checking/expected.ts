import { gaps, overlaps } from '../../../model/period.js';
import { daysOfMonth, type Span, within } from '../../../model/spans.js';
import { monthOf } from '../../../model/time.js';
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

/** Whether two items charge a supplier for the same kind of thing, whatever their days. */
export function isPeer(other: BilledItem, billed: BilledItem): boolean {
  const alike = other.supplier === billed.supplier && other.adjustment === billed.adjustment;
  return alike && other !== billed && other.type !== 'reversal';
}

/** An item of a point that is billed monthly also answers for our days next to it that no other item has. */
export function spanOwed(point: Point, billed: BilledItem, standing: BilledItem[]): Span {
  const { from, to } = billed;
  const month = daysOfMonth(monthOf(from));
  const peers = standing.filter((other) => isPeer(other, billed));
  const free = within(gaps(month, peers), month).find((part) => part.from <= from && to <= part.to);
  if (!free || billed.adjustment) return { from, to };
  // Days between two items go with the earlier.
  const reach = { from: free.from === month.from ? free.from : from, to: free.to };
  const runs = runsIn(point, reach).filter(
    (run) => run.kind !== 'non-interval' && run.supplier === billed.supplier && overlaps(run, billed),
  );
  const edges = [billed, ...runs].flatMap((span) => [span.from, span.to]).sort();
  return { from: edges[0] ?? from, to: edges.at(-1) ?? to };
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
