import { Big, type Decimal } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { addMonths, type Instant, type Month } from '../../../model/time.js';
import { periodOfMonth } from '../calendar/calendar.js';
import type { SimelContext } from '../config.js';
import type { Tenure } from '../inventory/subjects.js';
import { DayBook } from '../measures/day-book.js';
import { packHour, stampOf } from '../measures/hours.js';
import { estimatorFrom, wholeKilowattHours } from './estimates.js';
import { AGGREGATED, activeHours, hoursIn, POINTS, type Settled } from './holdings.js';

const ESTIMATED = stampOf({ origin: 'operator', firm: false, file: null });

/** The market's codes for an estimate from history alone, and for one from the contracted power. */
const FROM_HISTORY = '9';
const FROM_POWER = '11';
const UTILISATION = '0.33';

/** The values of an estimated hour. `energy` is absent when there is no history. */
type Estimate = (energy: Decimal | undefined, tenure: Tenure) => DataRecord;

const ofPoint: Estimate = (energy, tenure) => {
  if (energy !== undefined) return { activeIn: energy, method: FROM_HISTORY };
  const power = 'power' in tenure ? String(tenure.power) : '0';
  return { activeIn: wholeKilowattHours(new Big(power).times(UTILISATION)), method: FROM_POWER };
};

const ofAggregation: Estimate = (energy = '0') => ({ energy, meterEstimated: energy });

async function fillGaps(
  { ledger, now }: SimelContext,
  { register, curves }: Settled,
  estimate: Estimate,
  { month, tenures }: { month: Month; tenures: Tenure[] },
): Promise<void> {
  const span = periodOfMonth(month);
  const history = { from: periodOfMonth(addMonths(month, -1)).from, to: span.to };
  const subjects = tenures.map((tenure) => register.idOf(tenure));
  const known = await activeHours(ledger, curves, subjects, history);
  const gaps = tenures.flatMap((tenure) => {
    const subject = register.idOf(tenure);
    const hours = known.get(subject) ?? new Map();
    const missing = hoursIn(tenure, span).filter(({ start, end }) => !hours.has(start) && end <= now);
    if (missing.length === 0) return [];
    const received = [...hours].filter(([, { origin }]) => origin !== 'operator');
    const estimator = estimatorFrom(received.map(([start, { energy }]): [Instant, Decimal] => [start, energy]));
    return missing.map(({ day, index, start }) => {
      const line = packHour(ESTIMATED, estimate(estimator(start), tenure), curves.fields);
      return { subject, day, series: curves.estimates, index, line };
    });
  });
  const book = await DayBook.open(ledger, curves, gaps);
  for (const gap of gaps) book.write(book.page(gap), gap.index, gap.line);
  await book.save(ledger);
}

/** Estimates each hour in which a point or aggregation of these retailers is in force and has no active energy. */
export async function estimateMonth(
  context: SimelContext,
  month: Month,
  concerns: (retailer: string) => boolean,
): Promise<void> {
  const span = periodOfMonth(month);
  for (const [settled, estimate] of [
    [POINTS, ofPoint],
    [AGGREGATED, ofAggregation],
  ] as const) {
    for (const retailer of (await settled.register.partiesIn(context.ledger, 'retailer', span)).filter(concerns)) {
      for await (const tenures of settled.register.heldBy(context.ledger, 'retailer', retailer, span)) {
        await fillGaps(context, settled, estimate, { month, tenures });
      }
    }
  }
}
