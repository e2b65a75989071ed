import type { DataRecord, Entry } from '../../../model/document.js';
import { flag, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { smallBatches } from '../admission.js';
import { LOADING } from '../findings.js';
import { refusingRivals } from '../rivals.js';
import { billedAmong, savePrices, saveTransactions, type Transaction, type TransactionPrice } from './store.js';

const STATED = ['id', 'supplier', 'date', 'type', 'mprn', 'reference', 'quantity'] as const;

function priceOf({ values }: Entry): TransactionPrice {
  return {
    type: text(values, 'type'),
    from: text(values, 'from'),
    fieldwork: Number(flag(values, 'fieldwork')),
    price: text(values, 'price'),
  };
}

const pricesHandler: Handler = {
  id: 'duos.transaction-prices',
  async apply(file, { ledger }) {
    const checkRival = refusingRivals(file, 'Keep one price for a type and day.');
    for await (const entries of file.batches()) {
      for (const entry of entries) checkRival(entry);
      await savePrices(ledger, entries.map(priceOf));
    }
  },
};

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
    const checkRival = refusingRivals(file, 'Give each transaction an id of its own.');
    for await (const entries of smallBatches(file)) {
      const ids = entries.map(({ values }) => text(values, 'id'));
      const billed = await billedAmong(ledger, ids);
      const rows = entries.flatMap((entry) => {
        checkRival(entry);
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
    id: 'duos.transaction-prices',
    title: 'Prices of transactions',
    table: 'duos_transaction_prices',
    key: ['type', 'from'],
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
