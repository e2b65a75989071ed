import { z } from 'zod';
import { type Decimal, decimalOf, roundHalfUp } from '../../../model/decimal.js';
import { UsageError } from '../../../model/errors.js';
import type { Job } from '../../job.js';
import { currentPeriodOf, type PathwayConfig, type PathwayContext } from '../config.js';
import { type Complaint, JobFindings, RENTAL } from '../findings.js';
import { yearOption } from '../options.js';
import { assessmentOptions, chosenRentals } from './choosing.js';
import { amountIn, indicatorOf, type Rental, secondariesOf, standingOf } from './rental.js';
import { netRent } from './rents.js';
import { rentalsOf, saveRentals } from './store.js';

/** Only the current rating period and the next can be worked on. */
export function closedPeriod(period: number, context: PathwayContext): string | undefined {
  const current = currentPeriodOf(context);
  if (period === current || period === current + 1) return undefined;
  return `Rating period ${period} is neither the current one, ${current}, nor the next.`;
}

function annualValueOf(rental: Rental, { capitalValuePercent }: PathwayConfig): Decimal | Complaint {
  if (standingOf(rental) === 'unknown') return { kind: RENTAL.uncalculated, message: 'its indicator is unknown' };
  const net = netRent(rental);
  if (net) return decimalOf(net);
  const capital = amountIn(rental.fields, 'capitalValue');
  if (!capital) return { kind: RENTAL.uncalculated, message: 'it has no rent and no capital value' };
  if (capitalValuePercent !== undefined) return decimalOf(roundHalfUp(capital.times(capitalValuePercent).div(100), 0));
  return { kind: RENTAL.rate, message: 'it has a capital value, and markets.pathway.capitalValuePercent is not set' };
}

function whyNotIncluded(secondary: Rental | undefined, primary: Rental): string | undefined {
  if (!secondary) return `has no rental record for ${primary.period}`;
  if (secondary.assessment === primary.assessment) return 'is the assessment itself';
  if (secondary.primary && secondary.primary !== primary.assessment) return `is included with ${secondary.primary}`;
  if (secondariesOf(secondary).length > 0) return 'includes others itself';
  return standingOf(secondary) === 'unknown' ? 'has the indicator unknown' : undefined;
}

/** Pathway's Calculate button: it changes the record, and those that it includes, in `known`. */
function calculate(rental: Rental, known: Map<string, Rental>, config: PathwayConfig): Complaint | undefined {
  const value = annualValueOf(rental, config);
  if (typeof value !== 'string') return value;
  const secondaries = secondariesOf(rental);
  for (const number of secondaries) {
    const why = whyNotIncluded(known.get(number), rental);
    if (why) return { kind: RENTAL.link, message: `it includes assessment ${number}, which ${why}` };
  }
  rental.annualValue = value;
  for (const number of secondaries)
    Object.assign(known.get(number) ?? {}, { primary: rental.assessment, annualValue: null });
  return undefined;
}

/** Calculates these assessments' records, and gives the complaint about each that could not be. */
export async function calculateAll(
  numbers: string[],
  period: number,
  { ledger, config }: PathwayContext,
): Promise<Map<string, Complaint>> {
  const own = await rentalsOf(ledger, period, numbers);
  const named = await rentalsOf(ledger, period, [...own.values()].flatMap(secondariesOf));
  const known = new Map([...(await rentalsOf(ledger, period, numbers, 'primary')), ...named, ...own]);
  // An assessment that its primary's floors no longer name stands alone again.
  for (const rental of known.values()) {
    const primary = own.get(rental.primary ?? '');
    if (primary && !secondariesOf(primary).includes(rental.assessment)) rental.primary = null;
  }
  const complaints = new Map<string, Complaint>();
  for (const rental of own.values()) {
    const complaint = rental.primary ? undefined : calculate(rental, known, config);
    if (complaint) complaints.set(rental.assessment, complaint);
  }
  await saveRentals(ledger, known.values());
  const standing = [...complaints].filter(([number]) => !known.get(number)?.primary);
  const told = ([number, { kind, message }]: [string, Complaint]): [string, Complaint] => [
    number,
    { kind, message: `Assessment ${number} was not calculated: ${message}.` },
  ];
  return new Map(standing.map(told));
}

const input = z.object({ period: yearOption.describe('the rating period, by its first year'), ...assessmentOptions });

export const calculateJob: Job<PathwayConfig, z.output<typeof input>> = {
  name: 'rental-calculate',
  summary: 'Calculate proposed annual values, and link what is included with them',
  input,
  changes: true,
  async run(options, context) {
    const closed = closedPeriod(options.period, context);
    if (closed) throw new UsageError(closed);
    const complaints = new Map<string, Complaint>();
    for await (const page of chosenRentals(context.ledger, options)) {
      const numbers = page.map(({ rental }) => rental.assessment);
      for (const [number, complaint] of await calculateAll(numbers, options.period, context))
        complaints.set(number, complaint);
    }
    const findings = new JobFindings(context.limits.findings);
    const rows = [];
    // Read again, since a record on a later page may have included one on an earlier.
    for await (const page of chosenRentals(context.ledger, options)) {
      for (const { rental } of page) {
        const { assessment, annualValue, primary } = rental;
        const complaint = primary ? undefined : complaints.get(assessment);
        if (complaint) findings.add(complaint.kind, complaint.message, assessment);
        rows.push({ assessment, indicator: indicatorOf(rental), annualValue, includedWith: primary });
      }
    }
    return { rows, findings: findings.list };
  },
};
