import { z } from 'zod';
import type { Job } from '../../job.js';
import { daySetting } from '../../settings.js';
import type { PathwayConfig } from '../config.js';
import { codesOption, yearOption } from '../options.js';
import { formOption, reportResult } from '../reports/delivery.js';
import { Report } from '../reports/report.js';
import { AUDIT_COLUMNS } from './datasets.js';
import { type AuditEntry, auditPages, removeFromAudit } from './store.js';

const input = z.object({
  year: yearOption.optional().describe('changes to the values of this valuation year alone'),
  since: daySetting.optional().describe('the first day of changes'),
  until: daySetting.optional().describe('the last day of changes'),
  types: codesOption.optional().describe('changes to these valuation types alone'),
  remove: z.boolean().optional().describe('leave these changes out of later audit reports'),
  as: formOption,
});

type Input = z.output<typeof input>;

/** A change of non-rateable status has no year or type, so those do not exclude it. */
function isWanted({ day, year, type }: AuditEntry, options: Input): boolean {
  const inTime = day >= (options.since ?? day) && day <= (options.until ?? day);
  return inTime && (type === null || (year === (options.year ?? year) && (options.types?.includes(type) ?? true)));
}

export const auditJob: Job<PathwayConfig, Input> = {
  name: 'audit',
  summary: 'Report changes to values and to non-rateable status',
  input,
  changes: true,
  writesFile: true,
  async run(options, context) {
    const report = new Report({ name: 'audit', title: 'Valuation audit', columns: AUDIT_COLUMNS });
    for await (const page of auditPages(context.ledger)) {
      const wanted = page.filter((entry) => isWanted(entry, options));
      for (const entry of wanted) report.add(entry);
      if (options.remove)
        await removeFromAudit(
          context.ledger,
          wanted.map(({ id }) => id),
        );
    }
    return reportResult(report, context, { as: options.as });
  },
};
