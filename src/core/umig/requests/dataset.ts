import { tableDataset } from '../../dataset.js';
import type { RequestRow } from '../points/facts.js';

export const requestsDataset = tableDataset<RequestRow>({
  id: 'umig.requests',
  title: 'Requests to activate or deactivate quarter-hour values',
  table: 'umig_requests',
  key: ['supplier', 'id'],
  narrow: ['ean', 'supplier', 'state'],
  columns: ['supplier', 'id', 'ean', 'code', 'validFrom', 'state', 'reason', 'madeAt', 'closedAt'],
});
