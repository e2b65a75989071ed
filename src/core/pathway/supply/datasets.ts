import { tableDataset } from '../../dataset.js';
import { DETAIL_COLUMNS } from './details.js';
import { type AppraisalRow, DETAIL_KEY, type Detail, type UpdateRow } from './store.js';
import { SUMMARY_FIGURES } from './valuation-reports.js';

export const updatesDataset = tableDataset<UpdateRow>({
  id: 'pathway.updates',
  title: 'Valuer General updates, in summary',
  table: 'pathway_updates',
  key: ['file', 'year', 'type'],
  columns: ['file', 'name', 'year', 'type', ...SUMMARY_FIGURES],
});

export const detailsDataset = tableDataset<Detail>({
  id: 'pathway.details',
  title: 'Property and rating details from supplies',
  table: 'pathway_details',
  key: DETAIL_KEY,
  narrow: ['vgNumber', 'kind'],
  columns: DETAIL_COLUMNS,
});

export const appraisalsDataset = tableDataset<AppraisalRow>({
  id: 'pathway.mass-appraisal',
  title: 'Mass appraisal data',
  table: 'pathway_appraisals',
  key: ['vgNumber', 'tenancy', 'year'],
  narrow: ['vgNumber'],
  columns: ['vgNumber', 'tenancy', 'year', 'field', 'value'],
  records: ({ data, ...about }) =>
    Object.entries<string | number | boolean>(JSON.parse(data)).map(([field, value]) => ({ ...about, field, value })),
});
