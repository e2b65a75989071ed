import type { DataRecord } from '../../../model/document.js';
import { flag, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { referenceHandler } from '../../reference-data.js';
import { smallBatches } from '../admission.js';
import { LOADING } from '../findings.js';
import { billedAmong, saveTransactions, type Transaction, type TransactionPrice } from './store.js';

const PRICES = { id: 'duos.transaction-prices', table: 'duos_transaction_prices', key: ['type', 'from'] } as const;
const STATED = ['id', 'supplier', 'date', 'type', 'mprn', 'reference', 'quantity'] as const;

const pricesHandler = referenceHandler<TransactionPrice>({
  ...PRICES,
  row: ({ values }) => ({
    type: text(values, 'type'),
    from: text(values, 'from'),
    fieldwork: Number(flag(values, 'fieldwork')),
    price: text(values, 'price'),
  }),
});

function transactionOf(values: DataRecord): Transaction {
  return {
    id: text(values, 'id'),
    supplier: text(values, 'supplier'),
    date: text(values, 'date'),
    type: text(values, 'type'),
    mprn: optionalText(values, 'mprn'),
    reference: optionalText(values, 'reference'),
    quantity: optionalText(values, 'quantity') ?? '1',
    price: null,
    net: null,
    invoice: null,
  };
}

const transactionsHandler: Handler = {
  id: 'duos.transactions',
  role: 'operator',
  async apply(file, { ledger }) {
    for await (const entries of smallBatches(file)) {
      const ids = entries.map(({ values }) => text(values, 'id'));
      const billed = await billedAmong(ledger, ids);
      const rows = entries.flatMap((entry) => {
        const row = transactionOf(entry.values);
        const old = billed.get(row.id);
        const field = old && STATED.find((key) => old[key] !== row[key]);
        if (field) {
          const message = `It is on invoice ${old.invoice}. Credit it with a negative quantity under a new id.`;
          file.findings.record(entry, LOADING.alreadyBilled, message, { field });
        }
        return old ? [] : [row];
      });
      await saveTransactions(ledger, rows);
    }
  },
};

export const transactionHandlers = [pricesHandler, transactionsHandler];

export const transactionDatasets = [
  tableDataset<TransactionPrice>({
    ...PRICES,
    title: 'Prices of transactions',
    columns: ['type', 'from', 'fieldwork', 'price'],
    records: (row) => ({ ...row, fieldwork: Boolean(row.fieldwork) }),
  }),
  tableDataset<Transaction>({
    id: 'duos.transactions',
    title: 'Chargeable transactions',
    table: 'duos_transactions',
    key: ['id'],
    narrow: ['invoice'],
    columns: [...STATED, 'price', 'net', 'invoice'],
  }),
];
