import { z } from 'zod';
import { Big, decimalOf } from '../../../model/decimal.js';
import { optionalText } from '../../../model/values.js';
import type { Job } from '../../job.js';
import type { PathwayConfig } from '../config.js';
import { yearOption } from '../options.js';
import { assessmentPages } from '../register/store.js';
import { formOption, reportResult } from '../reports/delivery.js';
import { Report } from '../reports/report.js';
import { percentChange } from '../valuations/change.js';
import { assessmentOptions, assessmentSelector, chosenRentals } from './choosing.js';
import { figuresOf, rentalReport } from './figures.js';
import { indicatorOf, type Rental } from './rental.js';
import { rentalsOf } from './store.js';

const input = z.object({
  period: yearOption.describe('the rating period, by its first year'),
  ...assessmentOptions,
  as: formOption,
});
const A_REPORT = { changes: false, writesFile: true };

export const rentalAssessmentsJob: Job<PathwayConfig, z.output<typeof input>> = {
  ...A_REPORT,
  name: 'rental-assessments',
  summary: "Report each rental record's analysis and assessment",
  input,
  async run(options, context) {
    const report = rentalReport();
    for await (const page of chosenRentals(context.ledger, options)) {
      for (const { rental } of page) report.add(figuresOf(rental, context.config));
    }
    return reportResult(report, context, { as: options.as });
  },
};

export const rentalSummaryJob: Job<PathwayConfig, z.output<typeof input>> = {
  ...A_REPORT,
  name: 'rental-summary',
  summary: "Total a period's annual values by indicator, beside the period before",
  input,
  async run(options, context) {
    const sums = new Map<string, { assessments: number; current: Big; proposed: Big }>();
    const add = (indicator: string, current: Rental | undefined, proposed: Rental): void => {
      const sum = sums.get(indicator) ?? { assessments: 0, current: new Big(0), proposed: new Big(0) };
      sums.set(indicator, {
        assessments: sum.assessments + 1,
        current: sum.current.plus(current?.annualValue ?? 0),
        proposed: sum.proposed.plus(proposed.annualValue ?? 0),
      });
    };
    for await (const page of chosenRentals(context.ledger, options)) {
      const before = await rentalsOf(
        context.ledger,
        options.period - 1,
        page.map(({ rental }) => rental.assessment),
      );
      for (const { rental } of page)
        for (const line of [indicatorOf(rental), 'All']) add(line, before.get(rental.assessment), rental);
    }
    const figures = ['assessments', 'current', 'proposed', 'change'] as const;
    const report = new Report({
      name: 'rental-summary',
      title: 'Rental valuations in summary',
      columns: ['indicator', ...figures],
      amounts: figures,
    });
    for (const [indicator, sum] of [...sums].sort(([a], [b]) => (a < b ? 1 : -1))) {
      const [current, proposed] = [decimalOf(sum.current), decimalOf(sum.proposed)];
      report.add({
        indicator,
        assessments: sum.assessments,
        current,
        proposed,
        change: percentChange(current, proposed),
      });
    }
    return reportResult(report, context, { as: options.as, notes: [`Rating period ${options.period}.`] });
  },
};

const bookInput = input.extend({
  name: z.enum(['owner', 'ratepayer']).default('owner').describe('whose name is printed: owner or ratepayer'),
  values: z
    .enum(['current', 'proposed', 'both'])
    .default('both')
    .describe('the annual values: current, proposed or both'),
});

/** In place of a value, an included assessment names its primary. */
function remarkOn(rental: Rental | undefined): string | null {
  if (!rental) return null;
  const exemption = optionalText(rental.fields, 'exemptCode');
  return [indicatorOf(rental), rental.primary && `with ${rental.primary}`, exemption].filter(Boolean).join(', ');
}

export const assessmentBookJob: Job<PathwayConfig, z.output<typeof bookInput>> = {
  ...A_REPORT,
  name: 'assessment-book',
  summary: 'List every current assessment with its annual values',
  input: bookInput,
  async run(options, context) {
    const { period, name, values } = options;
    const stages = (['current', 'proposed'] as const).filter((stage) => values === stage || values === 'both');
    const report = new Report({
      name: 'assessment-book',
      title: 'Assessment book',
      columns: ['assessment', 'vgNumber', 'address', name, ...stages.flatMap((stage) => [stage, `${stage}Indicator`])],
      amounts: stages,
    });
    const chosen = assessmentSelector(options);
    for await (const page of assessmentPages(context.ledger)) {
      const holders = page.filter(chosen);
      const numbers = holders.map(({ assessment }) => assessment);
      const before = await rentalsOf(context.ledger, period - 1, numbers);
      const now = await rentalsOf(context.ledger, period, numbers);
      for (const holder of holders) {
        const [current, proposed] = [before.get(holder.assessment), now.get(holder.assessment)];
        const indicators = { currentIndicator: remarkOn(current), proposedIndicator: remarkOn(proposed) };
        report.add({ ...holder, ...indicators, current: current?.annualValue, proposed: proposed?.annualValue });
      }
    }
    return reportResult(report, context, { as: options.as, notes: [`New rating period ${period}.`] });
  },
};
