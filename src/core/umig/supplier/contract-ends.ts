import { text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { referenceHandler } from '../../reference-data.js';
import type { ContractEndRow } from './store.js';

const CONTRACT_ENDS = { id: 'umig.contract-ends', table: 'umig_contract_ends', key: ['ean', 'date'] } as const;

export const contractEndsHandler: Handler = {
  ...referenceHandler<ContractEndRow>({
    ...CONTRACT_ENDS,
    row: ({ values }) => ({ ean: text(values, 'ean'), date: text(values, 'date') }),
  }),
  role: 'participant',
};

export const contractEndsDataset = tableDataset<ContractEndRow>({
  ...CONTRACT_ENDS,
  title: "A supplier's ended contracts",
  columns: ['ean', 'date'],
});
