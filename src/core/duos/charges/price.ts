import { Big, type Decimal, decimalOf, sumOf } from '../../../model/decimal.js';
import { byMonth, daysIn, joined, type Span, spanText, within } from '../../../model/spans.js';
import type { Adjustment } from '../adjustments/store.js';
import { GAPS } from '../findings.js';
import type { Point } from '../points/point.js';
import { consumptionIn } from '../readings/consumption.js';
import type { Statement } from '../tariffs/statement.js';
import { chargeStanding, requireRates } from './by-time.js';
import { chargeIntervals } from './interval.js';
import { emptyItem, type Item, type Pricing, QUANTITY_DECIMALS, type Run, shareOf } from './item.js';
import { chargeUnits, evenly, hasColumn } from './units.js';

const UNMETERED_BAND = 'UNMTRD';

/** Step 7: the sum of the expected consumption of each energised day. */
export function expectedKwh(point: Point, span: Span): Decimal {
  const slices = within(point.slices, span).filter(({ energised }) => energised);
  return decimalOf(sumOf(slices.map((slice) => new Big(slice.dailyKwh ?? 0).times(daysIn([slice])))));
}

function chargeUnmetered(pricing: Pricing): void {
  chargeUnits(pricing, UNMETERED_BAND, pricing.item, (part) => ({
    kWh: expectedKwh(pricing.point, part),
    source: 'the expected consumption of each day',
  }));
}

function chargeRegisters(pricing: Pricing): void {
  const { point, statement, item } = pricing;
  const { registers, problems } = consumptionIn(point, item);
  for (const message of problems) item.gaps.push({ kind: GAPS.reading, message, charges: ['unit'] });
  for (const register of registers) {
    chargeUnits(
      pricing,
      statement.bandOf(register.timeslot),
      register,
      evenly(register.kWh, register, register.working),
    );
    item.estimates.push(...register.estimates.map(({ at: _, ...reading }) => reading));
  }
}

const CHARGES_BY_KIND: Record<string, (pricing: Pricing) => void> = {
  interval: chargeIntervals,
  'non-interval': chargeRegisters,
  unmetered: chargeUnmetered,
};

/** The point's registered slices in a span. A tariff that is not known is empty. */
function registeredIn(point: Point, span: Span): (Run & { energised: number; configuration: string | null })[] {
  return within(point.slices, span).flatMap(({ supplier, tariff, ...slice }) =>
    supplier ? [{ ...slice, supplier, tariff: tariff ?? '' }] : [],
  );
}

/** Between readings a run is step 6's consumption period. Other points are billed by the calendar month. */
export function runsIn(point: Point, span: Span): Run[] {
  const slices = registeredIn(point, span);
  const read = slices.filter(({ kind, energised }) => kind === 'non-interval' && energised);
  const monthly = slices.filter(({ kind }) => kind !== 'non-interval');
  return [
    ...joined(read, ['supplier', 'tariff', 'configuration']),
    ...joined(monthly, ['supplier', 'tariff', 'kind']).flatMap(byMonth),
  ];
}

function hasTariff(item: Item): boolean {
  if (item.tariff) return true;
  item.gaps.push({
    kind: GAPS.tariff,
    message: `No rule gives a tariff for ${spanText(item)}. Add one, or name the tariff.`,
  });
  return false;
}

/** The one calculation: the operator bills its result, and a supplier holds a bill against it. */
export function price(point: Point, run: Run, statement: Statement): Item {
  const item = emptyItem(run);
  if (!hasTariff(item)) return item;
  for (const rule of [requireRates, CHARGES_BY_KIND[run.kind], chargeStanding]) rule?.({ point, statement, item });
  return item;
}

function chargeAdjustment(pricing: Pricing, adjustment: Adjustment): void {
  const { item, statement } = pricing;
  const { reference, charge, quantity, amount, reason } = adjustment;
  const source = [`adjustment ${reference}`, reason].filter(Boolean).join(': ');
  const band = adjustment.band && statement.bandOf(adjustment.band);
  if (amount === null) {
    chargeUnits(pricing, band ?? '', item, evenly(quantity ?? '0', adjustment, source));
  } else if (amount !== '0' && (charge !== 'unit' || hasColumn(pricing, band ?? ''))) {
    const { from, to } = item;
    const share = {
      quantity: quantity && shareOf(quantity, item, adjustment, QUANTITY_DECIMALS),
      amount: shareOf(amount, item, adjustment, 2),
    };
    item.lines.push({ charge, band, from, to, rate: null, ...share, working: `a given amount; ${source}` });
  }
}

/** Step 12: an item for each supplier and tariff of the adjustment's period, which share it by days. */
export function priceAdjustment(point: Point, adjustment: Adjustment, statement: Statement): Item[] {
  const runs = joined(registeredIn(point, adjustment), ['supplier', 'tariff']);
  if (daysIn(runs) < daysIn([adjustment])) {
    const message = `No supplier is registered for some of ${spanText(adjustment)}. Correct adjustment ${adjustment.reference}.`;
    const item = emptyItem({ ...adjustment, supplier: '', tariff: '', kind: '' }, adjustment.reference);
    return [{ ...item, gaps: [{ kind: GAPS.supplier, message }] }];
  }
  return runs.map((run) => {
    const item = emptyItem(run, adjustment.reference);
    if (hasTariff(item)) chargeAdjustment({ point, statement, item }, adjustment);
    return item;
  });
}
