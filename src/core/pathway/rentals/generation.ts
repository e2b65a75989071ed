import { z } from 'zod';
import { decimalOf, sumOf } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import type { Job } from '../../job.js';
import { daySetting } from '../../settings.js';
import type { PathwayConfig } from '../config.js';
import { JobFindings, NUMBER, RENTAL } from '../findings.js';
import { typeOption, yearOption } from '../options.js';
import { CodeLists } from '../register/code-lists.js';
import { keyOf, nameOf, type Unit } from '../register/vg-number.js';
import { clearGenerated, type Generated, saveGenerated } from '../valuations/store.js';
import { chosenRentals } from './choosing.js';
import { secondariesOf } from './rental.js';

const input = z.object({
  period: yearOption.describe('the rating period, by its first year'),
  year: yearOption.describe('the valuation year that the values are for'),
  effective: daySetting.describe('their effective date'),
  type: typeOption.describe('their valuation type'),
});

interface Contribution extends Unit {
  assessment: string;
  /** Null until it is calculated. */
  value: string | null;
  primary: string | null;
  secondaries: string[];
}

/** An included assessment adds 0, which is right only while its primary's value has its rent and is generated. */
function whyLacking({ assessment, value, primary }: Contribution, all: Map<string, Contribution>): string | undefined {
  if (primary === null) return value === null ? `assessment ${assessment} is not calculated` : undefined;
  const bearer = all.get(primary);
  if (bearer && bearer.value !== null && bearer.secondaries.includes(assessment)) return undefined;
  return `assessment ${assessment} is included with ${primary}, which has no value to hold its rent`;
}

export const generateJob: Job<PathwayConfig, z.output<typeof input>> = {
  name: 'rental-generate',
  summary: 'Generate valuations from proposed annual values, for rental-update to apply',
  input,
  changes: true,
  async run({ period, ...about }, { ledger, config, limits }) {
    const codes = await CodeLists.load(ledger);
    codes.demand('valuation-types', about.type);
    codes.demand('valuation-years', about.year);
    const findings = new JobFindings(limits.findings);
    const contributions: Contribution[] = [];
    for await (const page of chosenRentals(ledger, { period })) {
      for (const { rental, holder } of page) {
        const { assessment, vgNumber, tenancy } = holder;
        // The rent of an included assessment is in its primary's value, and must not be rated twice.
        const value = rental.primary ? '0' : rental.annualValue;
        if (vgNumber !== null)
          contributions.push({
            assessment,
            vgNumber,
            tenancy,
            value,
            primary: rental.primary,
            secondaries: secondariesOf(rental),
          });
        else
          findings.add(
            NUMBER.noAssessment,
            `Assessment ${assessment} has no ${config.terminology} to hold its value.`,
            assessment,
          );
      }
    }

    const all = new Map(contributions.map((part) => [part.assessment, part]));
    const generated = [...groupBy(contributions, keyOf).values()].flatMap((parts): Generated[] => {
      const [first] = parts;
      const lacking = parts.find((part) => whyLacking(part, all));
      if (lacking) {
        const message = `${nameOf(lacking, config)} gets no value: ${whyLacking(lacking, all)}.`;
        findings.add(RENTAL.uncalculated, message, lacking.assessment);
      }
      if (!first || lacking) return [];
      const value = decimalOf(sumOf(parts.map((part) => part.value ?? 0)));
      const basis = `period ${period}, assessment ${parts.map(({ assessment }) => assessment).join(' + ')}`;
      return [{ kind: 'rental', vgNumber: first.vgNumber, tenancy: first.tenancy, ...about, value, basis }];
    });
    await clearGenerated(ledger, 'rental');
    await saveGenerated(ledger, generated);
    const total = decimalOf(sumOf(generated.map(({ value }) => value)));
    return { rows: [{ generated: generated.length, total }], findings: findings.list };
  },
};
