import { Big, type Decimal, decimalOf } from '../../../model/decimal.js';
import { gaps, overlaps } from '../../../model/period.js';
import { daysIn, within } from '../../../model/spans.js';
import { type Cell, cellsOf } from '../billing/columns.js';
import type { BilledItem } from '../billing/store.js';
import { type Item, totalOf } from '../charges/item.js';
import type { Point } from '../points/point.js';
import type { Statement } from '../tariffs/statement.js';
import { expectedFor, isPeer, spanOwed } from './expected.js';

type Cause = 'quantity' | 'rate' | 'days' | 'tariff' | 'not-ours' | 'billed-twice' | 'unmatched-reversal' | 'total';

/** One charge of a billed item. */
type Subject = { charge: string; band: string | null; billed: Decimal; billedQuantity: Decimal | null };

export type Discrepancy = Subject & {
  expected: Decimal;
  expectedQuantity: Decimal | null;
  difference: Decimal;
  cause: Cause;
};

export type Unchecked = Subject & { reason: string };

export interface Verdicts {
  discrepancies: Discrepancy[];
  unchecked: Unchecked[];
}

/** One column, as billed and as expected. */
interface Pair {
  subject: Subject;
  expected: Cell | undefined;
}

function pairsOf(billed: BilledItem, expected: Item[]): Pair[] {
  const [theirs, ours] = [cellsOf(billed.lines), cellsOf(expected.flatMap(({ lines }) => lines))];
  return [...new Map([...theirs, ...ours])].map(([column, { charge, band }]) => {
    const { amount = '0', quantity = null } = theirs.get(column) ?? {};
    return { subject: { charge, band, billed: amount, billedQuantity: quantity }, expected: ours.get(column) };
  });
}

function discrepancy({ subject, expected }: Pair, cause: Cause): Discrepancy {
  const { amount = '0', quantity = null } = expected ?? {};
  const difference = decimalOf(new Big(subject.billed).minus(amount));
  return { ...subject, expected: amount, expectedQuantity: quantity, difference, cause };
}

function reasonToDoubt({ subject, expected }: Pair, items: Item[]): string | undefined {
  if (subject.charge === 'mic-excess') return 'The charge for exceeding the MIC is not worked out.';
  const gap = items.flatMap((item) => item.gaps).find(({ charges }) => charges?.includes(subject.charge) ?? true);
  if (gap) return gap.message;
  const higher = subject.charge === 'capacity' && new Big(subject.billedQuantity ?? 0).gt(expected?.quantity ?? 0);
  if (!higher || !items.some(({ capacityMayBeHigher }) => capacityMayBeHigher)) return undefined;
  return 'The capacity may have been set by a peak in half hours that we do not have.';
}

/** A charge by time is put down to days if our own daily amount gives it for another number of the item's days. */
function fitsOtherDays({ subject, expected }: Pair, billed: BilledItem): boolean {
  const most = daysIn([billed]);
  const ours = subject.charge === 'standing' ? Number(expected?.quantity) : most;
  const daily = Number(expected?.amount) / ours;
  const days = Math.round(Number(subject.billed) / daily);
  return days !== ours && days <= most && Math.abs(days * daily - Number(subject.billed)) < 0.0101;
}

/** A bill does not say on which days the point was energised, but its standing charge shows how many. */
function showsOtherDays(pair: Pair, billed: BilledItem, energisedDays: number): boolean {
  const differs = pair.subject.charge === 'standing' && pair.subject.billed !== (pair.expected?.amount ?? '0');
  return differs && (energisedDays === 0 || fitsOtherDays(pair, billed));
}

/** What is wrong with the item as a whole, and so with each of its charges. */
function commonCause(billed: BilledItem, items: Item[], twins: BilledItem[], sameDays: boolean): Cause | undefined {
  if (twins.length > 0) return 'billed-twice';
  if (items.some(({ tariff }) => tariff !== billed.tariff)) return 'tariff';
  return sameDays ? undefined : 'days';
}

function ownCause(pair: Pair, billed: BilledItem, otherwiseEnergised: boolean): Cause {
  const { charge, billedQuantity } = pair.subject;
  if (charge === 'standing') return otherwiseEnergised ? 'days' : 'rate';
  if ((billedQuantity ?? '0') !== (pair.expected?.quantity ?? '0')) {
    return otherwiseEnergised && charge !== 'capacity' ? 'days' : 'quantity';
  }
  return charge === 'capacity' && fitsOtherDays(pair, billed) ? 'days' : 'rate';
}

/** The item's own total against the sum of its charges. */
function miscast({ net, lines }: BilledItem): Discrepancy[] {
  const subject = { charge: 'total', band: null, billed: net, billedQuantity: null };
  const amount = totalOf(lines);
  return amount === net ? [] : [discrepancy({ subject, expected: { ...subject, quantity: null, amount } }, 'total')];
}

export function allUnchecked(billed: BilledItem, reason: string): Verdicts {
  return {
    discrepancies: miscast(billed),
    unchecked: pairsOf(billed, []).map(({ subject }) => ({ ...subject, reason })),
  };
}

/** Holds a billed item against our own data. `standing` is the point's uncancelled items, in the order of billing. */
export function compare(point: Point, billed: BilledItem, standing: BilledItem[], statement: Statement): Verdicts {
  const { tolerance } = statement.config;
  const ours = within(point.slices, billed).filter(({ supplier }) => supplier === billed.supplier);
  if (billed.type === 'reversal' || ours.length === 0) {
    const cause = billed.type === 'reversal' ? 'unmatched-reversal' : 'not-ours';
    return {
      discrepancies: [...pairsOf(billed, []).map((pair) => discrepancy(pair, cause)), ...miscast(billed)],
      unchecked: [],
    };
  }
  const earlier = standing.slice(0, standing.indexOf(billed));
  const twins = earlier.filter((other) => isPeer(other, billed) && overlaps(other, billed));
  const owed = spanOwed(point, billed, standing);
  const unbilled = within(gaps(owed, twins), owed);
  const items = unbilled.length > 0 ? expectedFor(point, billed, unbilled, statement) : [];
  const pairs = pairsOf(billed, items);
  const cause = commonCause(billed, items, twins, daysIn(ours) === daysIn([owed]));
  const energisedDays = daysIn(ours.filter(({ energised }) => energised));
  const otherwiseEnergised = pairs.some((pair) => showsOtherDays(pair, billed, energisedDays));

  const verdicts: Verdicts = { discrepancies: miscast(billed), unchecked: [] };
  for (const pair of pairs) {
    const reason = reasonToDoubt(pair, items);
    const found = discrepancy(pair, cause ?? ownCause(pair, billed, otherwiseEnergised));
    if (reason) verdicts.unchecked.push({ ...pair.subject, reason });
    else if (new Big(found.difference).abs().gt(tolerance)) verdicts.discrepancies.push(found);
  }
  return verdicts;
}
