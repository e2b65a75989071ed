import type { Kysely } from 'kysely';
import type { Decimal } from '../../../model/decimal.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

export interface TransactionPrice {
  type: string;
  from: Day;
  fieldwork: number;
  price: Decimal;
}

export interface Transaction {
  id: string;
  supplier: string;
  date: Day;
  type: string;
  mprn: string | null;
  reference: string | null;
  quantity: Decimal;
  /** These three are set when it is billed. */
  price: Decimal | null;
  net: Decimal | null;
  invoice: string | null;
}

type Tables = { duos_transaction_prices: TransactionPrice; duos_transactions: Transaction };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function allPrices(ledger: Ledger): Promise<TransactionPrice[]> {
  return tables(ledger).selectFrom('duos_transaction_prices').selectAll().orderBy('from').execute();
}

export function savePrices(ledger: Ledger, rows: TransactionPrice[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_transaction_prices', rows, ['type', 'from']);
}

export async function billedAmong(ledger: Ledger, ids: string[]): Promise<Map<string, Transaction>> {
  const query = tables(ledger).selectFrom('duos_transactions').selectAll().where('id', 'in', ids);
  return new Map((await query.where('invoice', 'is not', null).execute()).map((row) => [row.id, row]));
}

export function unbilledBefore(ledger: Ledger, day: Day): Promise<Transaction[]> {
  const query = tables(ledger).selectFrom('duos_transactions').selectAll().where('invoice', 'is', null);
  return query.where('date', '<', day).orderBy('supplier').orderBy('date').orderBy('id').execute();
}

export function saveTransactions(ledger: Ledger, rows: Transaction[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_transactions', rows, ['id']);
}
