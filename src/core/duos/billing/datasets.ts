import type { DataRecord } from '../../../model/document.js';
import { tableDataset } from '../../dataset.js';
import type { Hold } from './accounts.js';
import { type BilledItem, ITEM_KEY, type ItemRow, itemOf } from './store.js';

export function chargeRows({ lines, ...item }: BilledItem): DataRecord[] {
  const { invoice, supplier, mprn, month, type, tariff, adjustment, reverses } = item;
  return lines.map((line) => ({
    invoice,
    item: item.item,
    supplier,
    mprn,
    month,
    type,
    tariff,
    ...line,
    adjustment,
    reverses,
  }));
}

export const chargesDataset = tableDataset<ItemRow>({
  id: 'duos.charges',
  title: 'Billed charges',
  table: 'duos_items',
  key: ITEM_KEY,
  narrow: ['invoice', 'supplier', 'mprn', 'month'],
  columns: [
    'invoice item supplier mprn month type tariff charge band from to',
    'quantity rate amount adjustment reverses working',
  ].flatMap((names) => names.split(' ')),
  records: (row) => chargeRows(itemOf(row)),
});

export const heldDataset = tableDataset<Hold>({
  id: 'duos.held',
  title: 'Months that could not be billed',
  table: 'duos_held',
  key: ['mprn', 'month', 'code'],
  columns: ['mprn', 'month', 'code', 'message'],
});
