import { tableDataset } from '../../dataset.js';
import { type AuditRow, type Generated, VALUATION_KEY, type ValuationRow, valuationOf } from './store.js';

const ABOUT = ['status', 'description', 'reason', 'remarks', 'calculated', 'imported', 'noticeDate', 'origin'];

export const valuationsDataset = tableDataset<ValuationRow>({
  id: 'pathway.valuations',
  title: 'Valuations',
  table: 'pathway_valuations',
  key: VALUATION_KEY,
  narrow: ['vgNumber'],
  columns: ['vgNumber', 'tenancy', 'year', 'effective', 'correction', 'type', 'value', 'adjusted', ...ABOUT],
  records(row) {
    const { amounts, ...about } = valuationOf(row);
    return Object.entries(amounts).map(([type, { value, adjusted = null }]) => ({ ...about, type, value, adjusted }));
  },
});

export const AUDIT_COLUMNS = [
  'day',
  'vgNumber',
  'tenancy',
  'assessment',
  'year',
  'correction',
  'type',
  'change',
  'before',
  'after',
  'origin',
] as const;

export const auditDataset = tableDataset<AuditRow>({
  id: 'pathway.audit',
  title: 'Changes to values and to non-rateable status',
  table: 'pathway_audit',
  key: ['id'],
  narrow: ['vgNumber'],
  columns: [...AUDIT_COLUMNS, 'removed'],
  records: (row) => ({ ...row, removed: row.removed === 1 }),
});

export const generatedDataset = tableDataset<Generated>({
  id: 'pathway.generated',
  title: 'Generated values that wait for their update',
  table: 'pathway_generated',
  key: ['kind', 'vgNumber', 'tenancy'],
  columns: ['kind', 'vgNumber', 'tenancy', 'year', 'effective', 'type', 'value', 'basis'],
});
