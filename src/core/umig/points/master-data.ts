import { tableDataset } from '../../dataset.js';
import type { MasterDataRow } from './store.js';

export const masterDataDataset = tableDataset<MasterDataRow>({
  id: 'umig.master-data',
  title: 'Master data updates (UTILMD B04)',
  table: 'umig_master_data',
  key: ['ean', 'from'],
  narrow: ['ean'],
  columns: ['ean', 'from', 'supplier', 'slp', 'registers', 'id', 'issuedAt'],
});
