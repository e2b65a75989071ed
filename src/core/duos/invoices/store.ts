import type { Decimal } from '../../../model/decimal.js';
import type { Day, Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import { tableDataset } from '../../dataset.js';

export interface Invoice {
  invoice: string;
  kind: 'duos' | 'fieldwork' | 'non-fieldwork' | 'pso';
  supplier: string;
  month: Month;
  date: Day;
  items: number;
  net: Decimal;
  vat: Decimal;
  total: Decimal;
  /** In the journal: the invoice that we sent, or the detail file that we received. */
  file: number;
}

export function saveInvoice(ledger: Ledger, invoice: Invoice): Promise<void> {
  return saveRows(ledger.withTables<{ duos_invoices: Invoice }>(), 'duos_invoices', [invoice], ['invoice']);
}

export const invoicesDataset = tableDataset<Invoice>({
  id: 'duos.invoices',
  title: 'Invoices',
  table: 'duos_invoices',
  key: ['invoice'],
  columns: ['invoice', 'kind', 'supplier', 'month', 'date', 'items', 'net', 'vat', 'total', 'file'],
});
