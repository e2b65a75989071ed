import type { DataRecord } from '../../../model/document.js';
import { flag, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { complain } from '../complaints.js';
import { type PathwayConfig, todayOf } from '../config.js';
import { type Complaint, NUMBER } from '../findings.js';
import { type AuditEntry, saveAudit } from '../valuations/store.js';
import { CodeLists } from './code-lists.js';
import { unknownUnit } from './properties.js';
import { type Assessment, assessmentsNumbered, propertiesOf, saveAssessments } from './store.js';
import { keyOf, unitOf } from './vg-number.js';

type Link = Pick<Assessment, 'vgNumber' | 'tenancy'>;

export function unknownAssessment(number: string): Complaint {
  const message = `Assessment ${number} is not known. Correct it, or add it to pathway.assessments.`;
  return { kind: NUMBER.unknownAssessment, message, field: 'assessment' };
}

/** An assessment meets tracking criteria when it has any one of the activities. */
export function isTracked(assessment: Assessment | undefined, tracking: string[]): boolean {
  if (tracking.length === 0) return true;
  return (assessment?.activities?.split(/[\s,;]+/) ?? []).some((activity) => tracking.includes(activity));
}

function assessmentOf(values: DataRecord, { vgNumber, tenancy }: Link): Assessment {
  const optional = (field: string): string | null => optionalText(values, field);
  return {
    assessment: text(values, 'assessment'),
    vgNumber,
    tenancy,
    status: text(values, 'status'),
    percentage: optional('percentage'),
    entitlement: optional('entitlement'),
    totalEntitlement: optional('totalEntitlement'),
    address: optional('address'),
    owner: optional('owner'),
    ratepayer: optional('ratepayer'),
    postalAddress: optional('postalAddress'),
    ward: optional('ward'),
    reference: optional('reference'),
    activities: optional('activities'),
    nonRateable: optional('nonRateable'),
    partNonRateable: Number(flag(values, 'partNonRateable')),
    lowestFloor: optional('lowestFloor'),
    highestFloor: optional('highestFloor'),
  };
}

function rateabilityOf(assessment: Assessment): string | null {
  return assessment.nonRateable ?? (assessment.partNonRateable ? 'part' : null);
}

export const assessmentsHandler: Handler<PathwayConfig> = {
  id: 'pathway.assessments',
  async apply(file, context) {
    const { ledger, config } = context;
    const codes = await CodeLists.load(ledger);
    const noted = { day: todayOf(context), year: null, correction: null, type: null, change: 'non-rateable' };
    for await (const entries of file.batches()) {
      const known = await assessmentsNumbered(
        ledger,
        entries.map(({ values }) => text(values, 'assessment')),
      );
      const properties = await propertiesOf(
        ledger,
        entries.flatMap(({ values }) => optionalText(values, 'vgNumber') ?? []),
      );
      const changed: Assessment[] = [];
      const audit: AuditEntry[] = [];
      for (const entry of entries) {
        const { values } = entry;
        const earlier = known.get(text(values, 'assessment'));
        const number = optionalText(values, 'vgNumber');
        const unit = number === null ? undefined : unitOf(number, optionalText(values, 'tenancy'), config);
        if (unit && 'kind' in unit) {
          complain(file.findings, entry, [unit]);
          continue;
        }
        complain(file.findings, entry, [
          unit && !properties.has(keyOf(unit)) ? unknownUnit(unit, config) : undefined,
          codes.complaintAbout('exemptions', optionalText(values, 'nonRateable'), 'nonRateable'),
        ]);
        if (entry.refused) continue;
        // A row without a VG number keeps its link, which a job may have made.
        const row = assessmentOf(values, unit ?? earlier ?? { vgNumber: null, tenancy: '' });
        const [before, after] = [earlier ? rateabilityOf(earlier) : null, rateabilityOf(row)];
        const { assessment, vgNumber, tenancy } = row;
        if (before !== after) {
          audit.push({ ...noted, assessment, vgNumber, tenancy, before, after, origin: `file ${file.id}`, removed: 0 });
        }
        known.set(assessment, row);
        changed.push(row);
      }
      await saveAssessments(ledger, changed);
      await saveAudit(ledger, audit);
    }
  },
};

export const assessmentsDataset = tableDataset<Assessment>({
  id: 'pathway.assessments',
  title: 'Rates assessments',
  table: 'pathway_assessments',
  key: ['assessment'],
  narrow: ['assessment', 'vgNumber'],
  columns: Object.keys(assessmentOf({ assessment: '', status: '' }, { vgNumber: null, tenancy: '' })),
  records: (row) => ({ ...row, partNonRateable: row.partNonRateable === 1 }),
});
