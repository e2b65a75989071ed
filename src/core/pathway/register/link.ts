import { z } from 'zod';
import { UsageError } from '../../../model/errors.js';
import type { Job } from '../../job.js';
import { type PathwayConfig, todayOf } from '../config.js';
import { JOB, JobFindings, NUMBER } from '../findings.js';
import { codesOption } from '../options.js';
import { unknownAssessment } from './assessments.js';
import { CodeLists } from './code-lists.js';
import { type Assessment, assessmentsNumbered, propertiesOf, saveAssessments, saveProperties } from './store.js';
import { keyOf, nameOf, rollOf, unitOf } from './vg-number.js';

const input = z.object({
  vgNumber: z.string().describe('the VG number, which is created if it is new'),
  assessments: codesOption.describe('the assessments to link to it, with commas between'),
  tenancy: z.string().optional().describe('one of its tenancies'),
});

const NO_SHARE = { percentage: null, entitlement: null, totalEntitlement: null };

export const linkJob: Job<PathwayConfig, z.output<typeof input>> = {
  name: 'link',
  summary: 'Link many assessments to one VG number',
  input,
  arguments: ['vgNumber', 'assessments'],
  changes: true,
  async run({ vgNumber, tenancy, assessments }, context) {
    const { ledger, config } = context;
    const unit = unitOf(vgNumber, tenancy ?? null, config);
    if ('kind' in unit) throw new UsageError(unit.message);
    (await CodeLists.load(ledger)).demand('rolls', rollOf(unit.vgNumber, config) ?? '');
    const property = (await propertiesOf(ledger, [unit.vgNumber])).get(keyOf(unit));
    if (property?.status === 'historic') throw new UsageError(`${nameOf(unit, config)} is historic.`);

    const findings = new JobFindings(context.limits.findings);
    const known = await assessmentsNumbered(ledger, assessments);
    const linked: Assessment[] = [];
    for (const number of new Set(assessments)) {
      const assessment = known.get(number);
      if (!assessment) findings.add(NUMBER.unknownAssessment, unknownAssessment(number).message, number);
      else if (assessment.status === 'historic')
        findings.add(JOB.passedOver, `Assessment ${number} is historic.`, number);
      else if (
        assessment.vgNumber === null ||
        (assessment.vgNumber === unit.vgNumber && assessment.tenancy === unit.tenancy)
      ) {
        linked.push({ ...assessment, ...unit });
      } else {
        const earlier = nameOf({ vgNumber: assessment.vgNumber, tenancy: assessment.tenancy }, config);
        findings.add(JOB.overwrites, `Assessment ${number} leaves ${earlier}, and its share of that.`, number);
        linked.push({ ...assessment, ...unit, ...NO_SHARE });
      }
    }
    const created = !property && linked.length > 0;
    if (created)
      await saveProperties(ledger, [{ ...unit, status: 'current', statusDate: todayOf(context), address: null }]);
    await saveAssessments(ledger, linked);
    return { rows: [{ ...unit, created, linked: linked.length }], findings: findings.list };
  },
};
