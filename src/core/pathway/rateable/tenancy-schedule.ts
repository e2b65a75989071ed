import { z } from 'zod';
import { groupBy } from '../../../model/grouping.js';
import type { Job } from '../../job.js';
import type { PathwayConfig } from '../config.js';
import { JOB, JobFindings } from '../findings.js';
import { codesOption, referenceOptions, selectionOptions, selector, yearOption } from '../options.js';
import { currentAssessments, numberPages } from '../register/store.js';
import { nameOf } from '../register/vg-number.js';
import { formOption, reportResult } from '../reports/delivery.js';
import { Report } from '../reports/report.js';
import { liveValuations } from '../valuations/store.js';
import { portionsOf, ratedValuations } from './portions.js';

const input = z.object({
  year: yearOption.describe('the valuation year'),
  types: codesOption.optional().describe('these valuation types alone'),
  ward: z.string().optional().describe('this ward alone'),
  ...referenceOptions,
  perPage: z.coerce.number().int().positive().optional().describe('the rows on a printed page'),
  ...selectionOptions,
  as: formOption,
});

export const tenancyScheduleJob: Job<PathwayConfig, z.output<typeof input>> = {
  name: 'tenancy-schedule',
  summary: 'Report how each shared valuation is divided among its assessments',
  input,
  changes: false,
  writesFile: true,
  async run(options, context) {
    const { ledger, config } = context;
    const { year, types, ward, as, perPage } = options;
    const inRange = selector({ from: options.fromReference, to: options.toReference });
    const findings = new JobFindings(context.limits.findings);
    const report = new Report({
      name: 'tenancy-schedule',
      title: 'Tenancy schedule',
      columns: ['vgNumber', 'tenancy', 'assessment', 'reference', 'ward', 'address', 'type', 'percentage', 'value'],
      amounts: ['percentage', 'value'],
    });
    for await (const numbers of numberPages(ledger, options)) {
      const valuations = groupBy(await liveValuations(ledger, numbers), ({ vgNumber }) => vgNumber);
      const linked = groupBy(await currentAssessments(ledger, numbers), ({ vgNumber }) => vgNumber);
      for (const vgNumber of numbers) {
        const holders = linked.get(vgNumber) ?? [];
        if (holders.length < 2 && !holders[0]?.tenancy) continue;
        const portions = portionsOf(ratedValuations(valuations.get(vgNumber) ?? [], year, config), holders, config);
        if (typeof portions === 'string') {
          findings.add(JOB.shares, `${nameOf({ vgNumber, tenancy: '' }, config)} is left out: ${portions}.`, vgNumber);
          continue;
        }
        for (const { holder, type, percentage, value } of portions) {
          const chosen = (types?.includes(type) ?? true) && (ward === undefined || holder.ward === ward);
          if (chosen && inRange(holder.reference ?? '')) report.add({ ...holder, type, percentage, value });
        }
      }
    }
    const notes = [`Valuation year ${year}.`];
    return { ...reportResult(report, context, { as, notes, rowsAPage: perPage }), findings: findings.list };
  },
};
