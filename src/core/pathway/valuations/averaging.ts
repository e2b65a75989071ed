import { z } from 'zod';
import { Big, type Decimal, decimalOf, roundHalfUp, sumOf } from '../../../model/decimal.js';
import { UsageError } from '../../../model/errors.js';
import { isDay } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import type { Job } from '../../job.js';
import { daySetting, decimalSetting } from '../../settings.js';
import type { PathwayConfig } from '../config.js';
import { JOB, JobFindings } from '../findings.js';
import { listOption, selectionOptions, typeOption } from '../options.js';
import { CodeLists } from '../register/code-lists.js';
import { assessmentsByUnit, numberPages } from '../register/store.js';
import { keyOf } from '../register/vg-number.js';
import { formOption, reportResult } from '../reports/delivery.js';
import { Report } from '../reports/report.js';
import { clearGenerated, type Generated, liveHistories, saveGenerated } from './store.js';
import { effectiveValue, standing, type Valuation } from './valuation.js';

const term = z
  .string()
  .regex(/^\d{4}:[^:]+(:.+)?$/, 'Write each year as 2026:LV, or as 2026:LV:2026-07-01')
  .transform((text) => text.toUpperCase().split(':'))
  .transform(([year, type = '', effective]) => ({ year: Number(year), type, effective }))
  .refine(({ effective }) => effective === undefined || isDay(effective), 'Write a date as yyyy-mm-dd');

type Term = z.output<typeof term>;

const input = z.object({
  of: listOption(term).describe('two or three years, the current one first, each with its type: 2026:LV,2025:LV'),
  type: typeOption.describe('the valuation type that holds the average'),
  factor: decimalSetting.optional().describe('the averaging factor; by default T/nV from the valuations held'),
  effective: daySetting.optional().describe('the effective date of the averages'),
  all: z.boolean().optional().describe('also valuations that already have an average'),
  ...selectionOptions,
  as: formOption,
});

type Input = z.output<typeof input>;

function valuesOf(history: Valuation[], terms: Term[]): (Decimal | undefined)[] {
  return terms.map(({ year, type, effective }) => {
    const dated = effective ? history.filter((valuation) => valuation.effective === effective) : history;
    const amount = standing(dated, year)?.amounts[type];
    return amount && effectiveValue(amount);
  });
}

/** T/nV over all rateable land. A tenancy is counted only where its header has no value, which would include it. */
async function factorOf(ledger: Ledger, terms: Term[]): Promise<Big> {
  let [all, current] = [new Big(0), new Big(0)];
  for await (const numbers of numberPages(ledger, {})) {
    const histories = await liveHistories(ledger, numbers);
    const assessments = await assessmentsByUnit(ledger, numbers);
    for (const [key, history] of histories) {
      if (assessments.get(key)?.every(({ nonRateable }) => nonRateable)) continue;
      const { vgNumber = '', tenancy } = history[0] ?? {};
      const header = tenancy ? valuesOf(histories.get(keyOf({ vgNumber, tenancy: '' })) ?? [], terms) : [];
      const values = valuesOf(history, terms).map((value, index) => (header[index] ? '0' : (value ?? '0')));
      all = all.plus(sumOf(values));
      current = current.plus(values[0] ?? 0);
    }
  }
  if (current.eq(0))
    throw new UsageError('The current year has no values of that type, so there is nothing to average.');
  return all.div(current.times(terms.length));
}

/** The mean of the years. Land that lacks an earlier value takes its current value times the factor. */
function averageOf(values: (Decimal | undefined)[], factor: Big): Pick<Generated, 'value' | 'basis'> | undefined {
  const [current] = values;
  if (current === undefined) return undefined;
  const known = values.filter((value) => value !== undefined);
  const [average, basis] =
    known.length === values.length
      ? [sumOf(known).div(known.length), `mean of ${known.join(', ')}`]
      : [factor.times(current), `${current} x ${factor.toFixed(2)}`];
  return { value: decimalOf(roundHalfUp(average, 0)), basis };
}

/** The current year. */
function checked({ of: terms, type }: Input, codes: CodeLists): number {
  const [current, ...earlier] = terms;
  const descending = earlier.every(({ year }, index) => year < (terms[index]?.year ?? 0));
  if (!current || earlier.length < 1 || earlier.length > 2 || !descending) {
    throw new UsageError('Give --of two or three years, from the current one back.');
  }
  if (terms.some((term) => term.type === type)) throw new UsageError('The average needs a valuation type of its own.');
  codes.demand('valuation-types', type, ...terms.map((term) => term.type));
  return current.year;
}

export const averageJob: Job<PathwayConfig, Input> = {
  name: 'average',
  summary: 'Generate averaged values, for average-update to apply',
  input,
  changes: true,
  writesFile: true,
  async run(options, context) {
    const { ledger } = context;
    const { of: terms, type, all, as, effective = null } = options;
    const year = checked(options, await CodeLists.load(ledger));
    const factor = roundHalfUp(options.factor ?? (await factorOf(ledger, terms)), 2);
    if (factor.lte(0)) throw new UsageError('The averaging factor must be above 0.');
    const findings = new JobFindings(context.limits.findings);
    if (all && !effective)
      findings.add(JOB.overwrites, 'Without --effective, the update overwrites the averages that exist.');
    const report = new Report({
      name: 'averages',
      title: 'Averaged values',
      columns: ['vgNumber', 'tenancy', 'value', 'basis'],
      amounts: ['value'],
    });

    await clearGenerated(ledger, 'average');
    for await (const numbers of numberPages(ledger, options)) {
      const generated = [...(await liveHistories(ledger, numbers)).values()].flatMap((history): Generated[] => {
        const current = standing(history, year);
        const average = averageOf(valuesOf(history, terms), factor);
        if (!current || !average || (current.amounts[type] && !all)) return [];
        return [
          { kind: 'average', vgNumber: current.vgNumber, tenancy: current.tenancy, year, effective, type, ...average },
        ];
      });
      await saveGenerated(ledger, generated);
      for (const row of generated) report.add(row);
    }
    const notes = [`Valuation year ${year}. Averaging factor ${factor.toFixed(2)}.`];
    const result = as
      ? reportResult(report, context, { as, notes })
      : { rows: [{ generated: report.count, factor: factor.toFixed(2) }] };
    return { ...result, findings: findings.list };
  },
};
