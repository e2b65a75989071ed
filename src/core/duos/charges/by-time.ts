import { Big, type Decimal } from '../../../model/decimal.js';
import { gaps } from '../../../model/period.js';
import { byMonth, daysIn, type Span, spanText, within } from '../../../model/spans.js';
import { addMonths, firstDayOf, type Month, monthOf } from '../../../model/time.js';
import { GAPS } from '../findings.js';
import type { Rate } from '../tariffs/statement.js';
import { type Pricing, pennies } from './item.js';

const MONTHS_IN: Record<string, number> = { month: 1, quarter: 3, year: 12 };

/** The days of the calendar month, quarter or year that a month is in. */
function lengthOf(per: string | null, month: Month): number {
  const months = MONTHS_IN[per ?? ''];
  if (!months) return 1;
  const first = addMonths(month, -((Number(month.slice(5)) - 1) % months));
  return daysIn([{ from: firstDayOf(first), to: firstDayOf(addMonths(first, months)) }]);
}

/** A rate for a length of time, times `quantity`, pro-rated by days. It divides once, so that a half penny is exact. */
export function proRata(rate: Rate, quantity: Decimal, spans: Span[]): { amount: Decimal; working: string } {
  const daysByLength = new Map<number, number>();
  for (const part of spans.flatMap(byMonth)) {
    const length = lengthOf(rate.per, monthOf(part.from));
    daysByLength.set(length, (daysByLength.get(length) ?? 0) + daysIn([part]));
  }
  const denominator = [...daysByLength.keys()].reduce((product, length) => product * length, 1);
  const numerator = [...daysByLength].reduce((sum, [length, days]) => sum + (days * denominator) / length, 0);
  const shares = [...daysByLength].map(([length, days]) => (length === 1 ? days : `${days}/${length}`)).join(' + ');
  return {
    amount: pennies(new Big(rate.rate).times(quantity).times(numerator).div(denominator)),
    working: `£${rate.rate} a ${rate.per} × ${daysByLength.size > 1 ? `(${shares})` : shares}`,
  };
}

export function energisedIn({ point }: Pick<Pricing, 'point'>, span: Span): Span[] {
  return within(point.slices, span).filter(({ energised }) => energised);
}

/** Step 11: by the days on which the point is energised and registered. */
export function chargeStanding(pricing: Pricing): void {
  const { item, statement } = pricing;
  for (const rate of within(statement.rates(item.tariff, 'standing'), item)) {
    const days = energisedIn(pricing, rate);
    if (days.length === 0 || rate.rate === '0') continue;
    const { from, to } = rate;
    const quantity = String(daysIn(days));
    item.lines.push({
      charge: 'standing',
      band: null,
      from,
      to,
      quantity,
      rate: rate.rate,
      ...proRata(rate, '1', days),
    });
  }
}

/** A tariff need not have every charge, but one that has no rate at all is mistyped or not loaded. */
export function requireRates({ item, statement }: Pricing): void {
  const rates = ['unit', 'standing', 'capacity'].flatMap((charge) => statement.rates(item.tariff, charge));
  for (const unpriced of within(gaps(item, rates), item)) {
    item.gaps.push({
      kind: GAPS.rate,
      message: `Tariff ${item.tariff} has no rates from ${spanText(unpriced)}. Load them.`,
    });
  }
}
