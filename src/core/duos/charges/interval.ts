import { Big, decimalOf, roundHalfUp } from '../../../model/decimal.js';
import { daysOfMonth, type Span, within } from '../../../model/spans.js';
import { firstDayOf, monthOf } from '../../../model/time.js';
import { peakIn } from '../capacity/peak.js';
import { BELFAST } from '../config.js';
import { GAPS } from '../findings.js';
import type { Rate } from '../tariffs/statement.js';
import { proRata } from './by-time.js';
import { type Pricing, pennies, QUANTITY_DECIMALS } from './item.js';
import { chargeUnits } from './units.js';
import { countOf, describeLack, energyIn, type Usage, usageIn, usageOf } from './usage.js';

const METERED = ['unit', 'capacity', 'reactive'];

function chargeEnergy(pricing: Pricing, usage: Usage[]): void {
  const { item } = pricing;
  const missing = describeLack(usage.map(({ lacks }) => lacks.active));
  if (missing)
    item.gaps.push({ kind: GAPS.intervals, message: `There is no kW or kWh for ${missing}.`, charges: METERED });
  const unbanded = describeLack(usage.filter(({ band }) => !band).map(({ all }) => all));
  if (unbanded) {
    item.gaps.push({
      kind: GAPS.band,
      message: `Tariff ${item.tariff} has no band for ${unbanded}.`,
      charges: METERED,
    });
  }
  for (const band of new Set(usage.flatMap((part) => part.band ?? []).sort())) {
    chargeUnits(pricing, band, item, (part) => {
      const own = usageIn(usage, part, band);
      return { kWh: energyIn(own, 'active'), source: `the sum of ${countOf(own.map(({ all }) => all))} half hours` };
    });
  }
}

/** The rates of a charge that needs reactive data, noting what is missing for each. */
function ratesNeeding(
  lacking: 'reactive' | 'apparent',
  charge: string,
  pricing: Pricing,
  usage: Usage[],
): (Rate & Span)[] {
  const { item, statement } = pricing;
  const rates = within(statement.rates(item.tariff, charge), item).filter(({ rate }) => rate !== '0');
  const charges = [charge];
  const unmetered = usage.every(({ all, lacks }) => lacks[lacking]?.count === all.count);
  for (const rate of rates) {
    const unknown = rate.band?.split('+').find((band) => !statement.hasBand(item.tariff, band));
    const missing = describeLack(usageIn(usage, rate, rate.band).map(({ lacks }) => lacks[lacking]));
    if (unknown) {
      const message = `The ${charge} rate of ${item.tariff} is for ${unknown}, which is not one of its bands.`;
      item.gaps.push({ kind: GAPS.band, message, charges });
    } else if (missing && unmetered) {
      const message = `There is no reactive data, so the ${charge} charge counts none.`;
      item.gaps.push({ kind: GAPS.reactive, message, charges });
    } else if (missing) {
      item.gaps.push({ kind: GAPS.intervals, message: `There is no kVAr or kVArh for ${missing}.`, charges });
    }
  }
  return rates;
}

/** Step 9: the capacity last set, ratcheted by every peak from that month to the end of this one. */
function chargeCapacity(pricing: Pricing, rate: Rate & Span): void {
  const { point, statement, item } = pricing;
  const settings = point.capacities.map((setting, index) => ({
    ...setting,
    set: setting.from,
    to: point.capacities[index + 1]?.from ?? null,
  }));
  for (const { from, to, set, capacity, basis } of within(settings, rate)) {
    const since = { from: firstDayOf(monthOf(set)), to: daysOfMonth(monthOf(from)).to };
    const peak = peakIn(point, since, rate, statement);
    const raised = peak.at && new Big(peak.kVA).gt(capacity) ? BELFAST.show(peak.at) : undefined;
    const quantity = raised ? peak.kVA : capacity;
    const origin = `${raised ? `the peak of ${raised}, above ${capacity} kVA ` : ''}set on ${set} by ${basis}`;
    const { amount, working } = proRata(rate, quantity, [{ from, to }]);
    item.capacityMayBeHigher ||= peak.missing > 0;
    if (quantity === '0') continue;
    const line = { charge: 'capacity', band: rate.band, from, to, quantity, rate: rate.rate, amount };
    item.lines.push({ ...line, working: `${quantity} kVA × ${working}; ${origin}` });
  }
}

/** Step 10: on the band's totals, so that one half hour's surplus offsets another's excess. */
function chargeReactive({ item }: Pricing, { from, to, band, rate, threshold }: Rate & Span, usage: Usage[]): void {
  const own = usageIn(usage, { from, to }, band);
  const [kWh, kVArh] = [energyIn(own, 'active'), energyIn(own, 'reactive')];
  const excess = roundHalfUp(new Big(kVArh).minus(new Big(kWh).times(threshold ?? 0)), QUANTITY_DECIMALS);
  if (excess.lte(0)) return;
  const quantity = decimalOf(excess);
  const working = `${quantity} kVArh × £${rate}; ${kVArh} kVArh less ${threshold} × ${kWh} kWh`;
  item.lines.push({ charge: 'reactive', band, from, to, quantity, rate, amount: pennies(excess.times(rate)), working });
}

/** The item lies within one month. */
export function chargeIntervals(pricing: Pricing): void {
  const usage = usageOf(pricing);
  chargeEnergy(pricing, usage);
  for (const rate of ratesNeeding('apparent', 'capacity', pricing, usage)) chargeCapacity(pricing, rate);
  for (const rate of ratesNeeding('reactive', 'reactive', pricing, usage)) chargeReactive(pricing, rate, usage);
}
