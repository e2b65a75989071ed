import { z } from 'zod';
import { Big } from '../../../model/decimal.js';
import { UsageError } from '../../../model/errors.js';
import { type Span, within } from '../../../model/spans.js';
import { addMonths, type Day, monthOf } from '../../../model/time.js';
import type { Job } from '../../job.js';
import { reopen } from '../billing/accounts.js';
import { BELFAST, type DuosConfig, type DuosContext } from '../config.js';
import { GAPS } from '../findings.js';
import { jobFindings } from '../jobs.js';
import { loadPoints, type Point } from '../points/point.js';
import { pagesOfPoints, type Slice } from '../points/store.js';
import { sliceOn } from '../points/timeline.js';
import { Statement } from '../tariffs/statement.js';
import { adviseCapacity } from './message-301.js';
import { type Peak, peakIn } from './peak.js';
import { type Review, reviewsOf, saveReviews } from './store.js';

const MEGAWATT = 1000;
const AGREEMENT_MONTHS = 60;

/** For five years from its agreement an MIC below 1 MW is the least capacity, unless it has been bought out. */
function bindingMic({ mic, micAgreed, boughtOut }: Slice, day: Day): string | undefined {
  if (!mic || !micAgreed || boughtOut || new Big(mic).gte(MEGAWATT)) return undefined;
  const lapses = addMonths(monthOf(micAgreed), AGREEMENT_MONTHS) + micAgreed.slice(7);
  return micAgreed <= day && day < lapses ? mic : undefined;
}

function reviewOf(slice: Slice, peak: Peak, from: Day): Review | undefined {
  const { mprn } = slice;
  const mic = bindingMic(slice, from);
  if (mic && new Big(mic).gt(peak.kVA)) return { mprn, from, capacity: mic, basis: 'the MIC agreement' };
  return peak.at ? { mprn, from, capacity: peak.kVA, basis: `the peak of ${BELFAST.show(peak.at)}` } : undefined;
}

function lastYearOf(point: Point, year: Span, statement: Statement): { slice: Slice; peak: Peak } | undefined {
  const slice = sliceOn(point.slices, year.to);
  if (slice?.kind !== 'interval' || !slice.tariff) return undefined;
  const rate = statement.rateOn(year.to, slice.tariff, 'capacity');
  const [known = year.from] = [...point.slices.map(({ from }) => from), ...point.days.keys()].sort();
  const [span = year] = within([{ from: known, to: null }], year);
  return rate && { slice, peak: peakIn(point, span, rate, statement) };
}

function yearBefore(year: number, { now }: DuosContext): Span {
  const span = { from: `${year - 1}-10-01`, to: `${year}-10-01` };
  if (BELFAST.dayOf(now) < span.to) throw new UsageError(`The review of ${year} cannot be made before ${span.to}.`);
  return span;
}

export const reviewJob: Job<DuosConfig, { year: number }> = {
  name: 'review',
  summary: "set each interval point's chargeable service capacity from 1 October, and send 301",
  role: 'operator',
  input: z.object({ year: z.coerce.number().int().min(2000).max(9999).describe('the year of that October') }),
  changes: true,
  async run(input, context) {
    const { ledger } = context;
    const year = yearBefore(input.year, context);
    const statement = await Statement.load(context);
    const findings = jobFindings(context);
    const rows = [];
    for await (const mprns of pagesOfPoints(ledger)) {
      const earlier = await reviewsOf(ledger, mprns);
      const reviews: Review[] = [];
      for (const point of await loadPoints(ledger, statement, new Map(mprns.map((mprn) => [mprn, year])))) {
        const { slice, peak } = lastYearOf(point, year, statement) ?? {};
        if (!slice || !peak) continue;
        const review = reviewOf(slice, peak, year.to);
        if (peak.missing > 0 || !review) {
          const lack = review
            ? `${peak.missing} half hours of its band lack data`
            : 'it has no data, and stays as it is';
          findings.part(GAPS.history, `${point.mprn}: ${lack}. Load what is missing and review again.`);
        }
        const known = earlier.get(point.mprn)?.find(({ from }) => from === year.to);
        if (!review || review.capacity === known?.capacity) continue;
        await adviseCapacity(context, slice, review);
        reviews.push(review);
        rows.push({ ...review, supplier: slice.supplier });
      }
      await saveReviews(ledger, reviews);
      await reopen(ledger, new Map(reviews.map(({ mprn, from }) => [mprn, monthOf(from)])));
    }
    return { rows, findings: findings.list };
  },
};
