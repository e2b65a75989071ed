import { z } from 'zod';
import { type Big, decimalOf, sumOf } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import { tableDataset } from '../../dataset.js';
import type { Job } from '../../job.js';
import { daySetting } from '../../settings.js';
import type { PathwayConfig } from '../config.js';
import { JOB, JobFindings } from '../findings.js';
import { selectionOptions, yearOption } from '../options.js';
import { currentAssessments, type LinkedAssessment, numberPages } from '../register/store.js';
import { nameOf } from '../register/vg-number.js';
import { liveValuations } from '../valuations/store.js';
import type { Valuation } from '../valuations/valuation.js';
import { portionsOf, ratedValuations } from './portions.js';
import { deleteRateable, RATEABLE_KEY, type Rateable, rateableOf, saveRateable } from './store.js';

const input = z.object({
  year: yearOption.describe('the valuation year'),
  ratingYear: yearOption.optional().describe('the year to rate; by default the valuation year'),
  effective: daySetting.optional().describe("the day from which they apply; by default each valuation's own"),
  ...selectionOptions,
});

type Input = z.output<typeof input>;

function rateableFor(
  vgNumber: string,
  { valuations, holders }: { valuations: Valuation[]; holders: LinkedAssessment[] },
  { year, ratingYear = year, effective }: Input,
  { config, findings }: { config: PathwayConfig; findings: JobFindings },
): Rateable[] {
  const name = nameOf({ vgNumber, tenancy: '' }, config);
  const rated = ratedValuations(valuations, year, config);
  if (rated.size === 0 || holders.length === 0) {
    const lack =
      rated.size === 0 ? `${config.notices ? 'published or adopted ' : ''}valuation for ${year}` : 'current assessment';
    findings.add(JOB.passedOver, `${name} has no ${lack}.`, vgNumber);
    return [];
  }
  const portions = portionsOf(rated, holders, config);
  if (typeof portions === 'string') {
    findings.add(JOB.shares, `${name} was not rated: ${portions}. Correct that and run the job again.`, vgNumber);
    return [];
  }
  return portions.map(({ holder, valuation, ...portion }) => ({
    ...portion,
    assessment: holder.assessment,
    vgNumber,
    tenancy: holder.tenancy,
    year: ratingYear,
    effective: effective ?? valuation.effective,
    valuationYear: year,
    correction: valuation.correction,
  }));
}

/**
 * An assessment's new values replace those of their own day and later, and earlier ones stay as history.
 * One that has left a VG number loses its share from the first day of that number's new values.
 */
function replacedBy(rows: Rateable[], earlier: Rateable[]): Rateable[] {
  const latestFirst = rows.toSorted((a, b) => b.effective.localeCompare(a.effective));
  const ofNumber = new Map(latestFirst.map(({ vgNumber, effective }) => [vgNumber, effective]));
  const ofAssessment = new Map(rows.map(({ assessment, effective }) => [assessment, effective]));
  return earlier.filter(({ assessment, vgNumber, effective }) => {
    const from = ofAssessment.get(assessment) ?? ofNumber.get(vgNumber);
    return from !== undefined && effective >= from;
  });
}

export const rateableJob: Job<PathwayConfig, Input> = {
  name: 'rateable',
  summary: "Generate each assessment's rateable values",
  input,
  changes: true,
  async run(options, { ledger, config, limits }) {
    const findings = new JobFindings(limits.findings);
    const totals = new Map<string, { assessments: number; total: Big }>();
    for await (const numbers of numberPages(ledger, options)) {
      const valuations = groupBy(await liveValuations(ledger, numbers), ({ vgNumber }) => vgNumber);
      const holders = groupBy(await currentAssessments(ledger, numbers), ({ vgNumber }) => vgNumber);
      const rows = numbers.flatMap((number) => {
        const known = { valuations: valuations.get(number) ?? [], holders: holders.get(number) ?? [] };
        return rateableFor(number, known, options, { config, findings });
      });
      const ratingYear = options.ratingYear ?? options.year;
      const earlier = (await rateableOf(ledger, numbers)).filter(({ year }) => year === ratingYear);
      await deleteRateable(ledger, ratingYear, replacedBy(rows, earlier));
      await saveRateable(ledger, rows);
      for (const [type, typed] of groupBy(rows, (row) => row.type)) {
        const { assessments = 0, total = 0 } = totals.get(type) ?? {};
        totals.set(type, {
          assessments: assessments + typed.length,
          total: sumOf(typed.map(({ value }) => value)).plus(total),
        });
      }
    }
    const rows = [...totals].map(([type, { assessments, total }]) => ({ type, assessments, total: decimalOf(total) }));
    return { rows, findings: findings.list };
  },
};

export const rateableDataset = tableDataset<Rateable>({
  id: 'pathway.rateable-values',
  title: 'Rateable values',
  table: 'pathway_rateable',
  key: RATEABLE_KEY,
  narrow: ['assessment', 'vgNumber'],
  columns: [...RATEABLE_KEY, 'value', 'percentage', 'vgNumber', 'tenancy', 'valuationYear', 'correction'],
});
