import { Big, type Decimal, decimalOf, roundHalfUp, sumOf } from '../../../model/decimal.js';
import type { FindingKind } from '../../../model/finding.js';
import { daysIn, type Span } from '../../../model/spans.js';
import type { Point } from '../points/point.js';
import type { Reading } from '../readings/store.js';
import type { Statement } from '../tariffs/statement.js';

/** The most decimals that the detail file takes. */
export const QUANTITY_DECIMALS = 7;

/** One charge at one rate. */
export interface Line extends Span {
  charge: string;
  band: string | null;
  /** kWh, days, kVA or kVArh. */
  quantity: Decimal | null;
  rate: Decimal | null;
  amount: Decimal;
  /** Its arithmetic, in words. */
  working: string;
}

/** Something that is missing for a charge. */
export interface Gap {
  kind: FindingKind;
  message: string;
  /** The charges that it leaves in doubt; by default, all. */
  charges?: readonly string[];
}

/** Days in which a point has one supplier, tariff and kind of metering. */
export interface Run extends Span {
  supplier: string;
  tariff: string;
  kind: string;
}

/** What a run costs: one line of the detail file. */
export interface Item extends Run {
  adjustment: string | null;
  lines: Line[];
  gaps: Gap[];
  /** The estimates that billing it would add to the readings. */
  estimates: Reading[];
  /** Its capacity is only the least that it can be, because half hours outside the run are not known. */
  capacityMayBeHigher: boolean;
}

/** What a rule works from, and the item that it adds its lines and gaps to. */
export interface Pricing {
  point: Point;
  statement: Statement;
  item: Item;
}

export function emptyItem({ supplier, tariff, kind, from, to }: Run, adjustment: string | null = null): Item {
  return {
    supplier,
    tariff,
    kind,
    from,
    to,
    adjustment,
    lines: [],
    gaps: [],
    estimates: [],
    capacityMayBeHigher: false,
  };
}

export function pennies(amount: Big): Decimal {
  return decimalOf(roundHalfUp(amount, 2));
}

export function pounds(amount: Decimal): string {
  return new Big(amount).toFixed(2);
}

export function totalOf(lines: readonly { amount: Decimal }[]): Decimal {
  return decimalOf(sumOf(lines.map(({ amount }) => amount)));
}

export function negated(value: Decimal): Decimal {
  return decimalOf(new Big(value).neg());
}

/** The part of a total that falls in `part` of `whole`, by days. The parts of one whole add up to it exactly. */
export function shareOf(total: Decimal, part: Span, whole: Span, decimals: number): Decimal {
  const upTo = (to: string): Big => {
    if (to === whole.to) return new Big(total);
    return roundHalfUp(new Big(total).times(daysIn([{ from: whole.from, to }])).div(daysIn([whole])), decimals);
  };
  return decimalOf(upTo(part.to).minus(upTo(part.from)));
}
