import { Big, type Decimal, decimalOf, roundHalfUp } from '../../../model/decimal.js';
import { gaps } from '../../../model/period.js';
import { type Span, spanText, within } from '../../../model/spans.js';
import { BAND_COLUMNS } from '../billing/columns.js';
import { GAPS } from '../findings.js';
import { type Pricing, pennies, QUANTITY_DECIMALS, shareOf } from './item.js';

const SPLIT_DECIMALS = 3;

/** The kWh of a band in a part of the span, and where the figure comes from. */
export type Energy = (part: Span) => { kWh: Decimal; source: string };

export function hasColumn({ item }: Pricing, band: string): boolean {
  if (BAND_COLUMNS.includes(band)) return true;
  const message = `The detail file has no column for ${band} of tariff ${item.tariff}. Name the band as one of ${BAND_COLUMNS.join(', ')}, or map a timeslot under markets.duos.timeslots.`;
  item.gaps.push({ kind: GAPS.column, message, charges: ['unit'] });
  return false;
}

/** Step 14: a line for each rate in force, so that a new rate falls only on the consumption after it. */
export function chargeUnits(pricing: Pricing, band: string, span: Span, energy: Energy): void {
  const { item, statement } = pricing;
  if (energy(span).kWh === '0' || !hasColumn(pricing, band)) return;
  const rates = statement.rates(item.tariff, 'unit').filter(({ series }) => series === band);
  for (const unpriced of within(gaps(span, rates), span).filter((part) => energy(part).kWh !== '0')) {
    const message = `Tariff ${item.tariff} has no unit rate for ${band} from ${spanText(unpriced)}. Load one.`;
    item.gaps.push({ kind: GAPS.rate, message, charges: ['unit'] });
  }
  for (const { from, to, rate } of within(rates, span)) {
    const { kWh, source } = energy({ from, to });
    if (kWh === '0') continue;
    const quantity = decimalOf(roundHalfUp(kWh, QUANTITY_DECIMALS));
    const amount = pennies(new Big(quantity).times(rate));
    const working = `${quantity} kWh × £${rate}; ${source}`;
    item.lines.push({ charge: 'unit', band, from, to, quantity, rate, amount, working });
  }
}

/** Energy that is known only as a total is taken to be used evenly. */
export function evenly(kWh: Decimal, whole: Span, source: string): Energy {
  return (part) => {
    const isWhole = part.from === whole.from && part.to === whole.to;
    return {
      kWh: shareOf(kWh, part, whole, SPLIT_DECIMALS),
      source: isWhole ? source : `the share by days of ${kWh} kWh, ${source}`,
    };
  };
}
